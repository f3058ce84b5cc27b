// <sscn-america>: one letter crossing the United States, or all 296 of the experiment.

import type { Run, TownInfo } from '../../wasm/sscn.js';
import type { Changes } from '../engine/core.js';
import { t } from '../language/words.js';
import { lineKey } from '../map/legend.js';
import type { Marks } from '../map/overlay.js';
import { timeline } from '../map-views/timeline.js';
import { html } from '../ui/html.js';
import { icon } from '../ui/icons.js';
import { theirResults } from '../ui/milgram.js';
import { Player } from '../ui/player.js';
import { askThen, define, Job, View } from '../ui/view.js';
import { townAt } from './geography.js';
import './atlas.js';
import { loadGeography } from './geography.js';
import { ACQUAINTANCE_COLOUR, AtlasInspector } from './inspector.js';
import { type Letters, lettersOf } from './letters.js';
import { acrossTown, allLetters, COLOURS, following, oneLetter } from './marks.js';
import { experimentCaption, letterCaption } from './story.js';

const FIRST_LOOK_SECONDS = 1.5;

/** Slow enough to read each caption, unless the chain is very long. */
export const storySpeed = (hops: number) => (position: number) => (position < 8 ? 0.45 : Math.max(1, hops / 6));
const lengthOf = (letters?: Letters) => Math.max(0, ...(letters?.chains ?? []).map(({ hops }) => hops));

class AmericaView extends View {
  static override properties = {
    run: { attribute: false },
    fromAll: { type: Boolean },
    onChange: { attribute: false },
  };
  declare run: Run;
  /** Whether all 296 starters write, in place of one. */
  declare fromAll: boolean;
  /** Takes new towns or people, where they are not to go into the link. */
  declare onChange?: (changes: Changes) => void;
  private readonly player = new Player(this);
  private readonly geography = new Job(this, () => ['geography', loadGeography]);
  private pair = '';
  private streets: TownInfo[] = [];
  /** Whether the reader is going hop by hop. */
  private stepping = false;
  /** Counts the reader's requests to see the letter, each of which takes the camera back from them. */
  private replays = 0;

  private readonly letters = new Job<Letters>(
    this,
    () => [
      `${this.fromAll} ${this.run.resultKey}`,
      (signal) => lettersOf(this.session.engine, this.run, this.fromAll, signal),
    ],
    (letters) => this.begin(letters),
  );

  private readonly inspector = new AtlasInspector(this, () => {
    const letters = this.letters.current;
    const chain = this.isOfAll ? undefined : letters?.chains[0];
    const holders = chain?.path.slice(0, Math.min(chain.hops, Math.floor(this.player.position)) + 1) ?? [];
    return { holders, target: letters?.target, usual: this.stepping ? holders.at(-1) : undefined };
  });

  /** Of what is on show, which lags behind `fromAll`. */
  private get isOfAll(): boolean {
    return (this.letters.value?.chains.length ?? 0) > 1;
  }

  /** New people set off at once. A new setting shows its end, so that a slider's effect is seen as it moves. */
  private begin(letters: Letters): void {
    const [pair, hops] = [`${this.fromAll} ${letters.chains[0]?.path[0]?.id} ${letters.target.id}`, lengthOf(letters)];
    [this.stepping, this.streets] = [false, [townAt(letters.target.town)]];
    if (pair === this.pair || !hops) this.player.seek(hops);
    else this.player.autoplay(hops, storySpeed(hops), { waitSeconds: this.pair ? 0 : FIRST_LOOK_SECONDS });
    this.replays += Number(pair !== this.pair);
    this.pair = pair;
  }

  private change(changes: Changes): void {
    if (this.onChange) this.onChange(changes);
    else this.session.change(changes);
  }

  private another(): void {
    const draw = (signal: AbortSignal) => this.session.engine.randomPair(this.run, signal);
    askThen(this.session, draw, ([sender, target]) => this.change({ sender, target }));
  }

  private marks(letters: Letters | undefined): Marks {
    const { inspector, player } = this;
    const { trails = [], pins = [] } = letters ? (this.isOfAll ? allLetters : oneLetter)(letters, player.position) : {};
    const pointed = inspector.pointedTown && this.geography.value?.towns[inspector.pointedTown.index];
    return {
      trails: [...inspector.rays, ...trails],
      pins: [...pins, ...(pointed ? [{ at: pointed.at, shape: 'ring' } as const] : [])],
    };
  }

  private keys() {
    if (this.isOfAll)
      return [
        lineKey(t('america-key-going'), COLOURS.letter),
        lineKey(t('arrived'), COLOURS.arrived),
        lineKey(t('america-key-lost'), COLOURS.lost),
      ];
    const isDropped = this.letters.value?.chains[0]?.outcome === 'dropped' && !this.player.playing;
    return [
      lineKey(t('key-letter'), COLOURS.letter),
      isDropped ? lineKey(t('america-key-unsent'), COLOURS.unsent) : '',
      this.inspector.rays.length ? lineKey(t('america-key-acquaintances'), ACQUAINTANCE_COLOUR) : '',
    ];
  }

  private bar(letters: Letters | undefined, hop: number, end: number) {
    const { player, fromAll } = this;
    const caption = letters && (this.isOfAll ? experimentCaption : letterCaption)(letters, hop, hop >= end);
    const [reading, random] = [t('hop-of', { hop, hops: end }), t(fromAll ? 'random-target' : 'random-pair')];
    const onStep = (stepping: boolean) => {
      this.stepping = stepping;
      this.replays++;
    };
    const other = fromAll ? t('america-one-letter') : t('america-all-letters', { letters: theirResults().starters });
    const toggle = () => this.change({ mode: fromAll ? 'letters' : 'reach' });
    return html`
      <div class="bar">
        <p class="caption" aria-live=${player.playing ? 'off' : 'polite'}>${caption}</p>
        ${timeline(player, { label: t('hop'), reading, end, speed: storySpeed(end), onStep })}
        <button aria-label=${random} @click=${this.another}>
          ${icon('dice')}
          <span class="wide-only">${random}</span>
        </button>
        <button @click=${toggle}>${other}</button>
      </div>
    `;
  }

  override render() {
    const { player } = this;
    const letters = this.letters.value;
    const [hop, end] = [Math.floor(player.position), lengthOf(letters)];
    const follows = letters && (this.stepping ? hop < end || !this.isOfAll : player.playing && player.position > 0);
    const held = letters?.chains.map(({ path, hops }) => path.slice(0, hops + 1)) ?? [];
    const choose = (key: 'from' | 'to', { word }: TownInfo) => this.change({ [key]: word, sender: null, target: null });
    return html`
      <sscn-atlas
        .marks=${this.marks(letters)}
        .streets=${this.streets}
        .cameraTarget=${{ box: follows ? following(letters, hop) : undefined, reason: String(this.replays) }}
        .keys=${this.keys()}
        .closeUp=${letters && !follows && hop >= end ? acrossTown(held, letters.target) : undefined}
        .onPoint=${this.inspector.onPoint}
      ></sscn-atlas>
      ${this.inspector.card(choose)} ${this.bar(letters, hop, end)}
    `;
  }
}

define('sscn-america', AmericaView);
