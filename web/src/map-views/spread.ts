// <sscn-spread>: the map with one run of a process crossing it.

import type { PropertyValues } from 'lit';
import type { Run } from '../../wasm/sscn.js';
import { type Changes, declarations } from '../engine/core.js';
import { t } from '../language/words.js';
import { paletteOfProcess, type Tone } from '../map/palettes.js';
import type { Pointing } from '../map/surface.js';
import { fixed } from '../ui/format.js';
import { html } from '../ui/html.js';
import { Player } from '../ui/player.js';
import { rich } from '../ui/rich.js';
import { askThen, define, Job, View } from '../ui/view.js';
import '../map/map.js';
import { timeline } from './timeline.js';

const speed = () => 10;
/** Early enough that an epidemic is still under way. */
const STILL_FRAME = 15;

class SpreadView extends View {
  static override properties = { run: { attribute: false }, onChange: { attribute: false } };
  declare run: Run;
  declare onChange?: (changes: Changes) => void;
  private palette?: Tone[];
  private readonly player = new Player(this);
  private readonly origin = new Job(
    this,
    () => [this.run.resultKey, (signal) => this.session.engine.ask(this.run, signal, 'origin')],
    () => this.player.autoplay(declarations().frames, speed, { still: STILL_FRAME }),
  );

  private readonly onPoint = (pointing?: Pointing) => {
    const index = pointing?.chosen ? pointing.index : undefined;
    if (index === undefined) return;
    const find = (signal: AbortSignal) => this.session.engine.ask(this.run, signal, 'drawnAt', index);
    askThen(this.session, find, (origin) => {
      const changes = { origin: origin ?? null };
      if (this.onChange) this.onChange(changes);
      else this.session.change(changes);
    });
  };

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('run')) this.palette = paletteOfProcess(this.run.states);
  }

  override render() {
    const { run, player } = this;
    const { horizon } = run.scenario;
    const { frames } = declarations();
    const frame = Math.floor(player.position);
    const time = fixed((horizon * frame) / frames, 1);
    const reading = t('spreading.reading', { time });
    const origin = this.origin.current;
    return html`
      <sscn-map
        .run=${run}
        .layer=${{ name: 'spread', at: frame }}
        .layerKey=${run.resultKey}
        .palette=${this.palette}
        .onPoint=${this.onPoint}
        .marks=${{ pins: origin ? [{ at: origin.at, shape: 'ring', label: t('spreading.origin') }] : [] }}
      ></sscn-map>
      <div class="bar">
        <p class="caption">${rich('spreading', { time, horizon })}</p>
        ${timeline(player, { label: t('spreading.time'), reading, end: frames, speed })}
      </div>
    `;
  }
}

define('sscn-spread', SpreadView);
