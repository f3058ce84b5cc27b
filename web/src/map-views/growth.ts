// <sscn-growth>: a whole country growing, in order of birth.

import type { Overview, Run } from '../../wasm/sscn.js';
import { t } from '../language/words.js';
import type { Pin } from '../map/overlay.js';
import { html } from '../ui/html.js';
import { Player } from '../ui/player.js';
import { rich } from '../ui/rich.js';
import { define, View } from '../ui/view.js';
import { sitesOf } from './sites.js';
import '../map/map.js';
import { timeline } from './timeline.js';

const STEPS = 100;
/** Where it waits for the reader's guess: a few hundred people. */
const EARLY_STEP = 52;
const speed = () => 8;

class GrowthView extends View {
  static override properties = { run: { attribute: false }, isHeld: { type: Boolean }, overview: { state: true } };
  declare run: Run;
  /** Stops early, and shows nothing that tells which city will win. */
  declare isHeld: boolean;
  declare overview?: Overview;
  private readonly player = new Player(this);

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (!changed.has('isHeld')) return;
    if (this.isHeld) this.player.seek(EARLY_STEP);
    else this.player.autoplay(STEPS, speed, { from: this.player.position });
  }

  override render() {
    const { run, player, isHeld } = this;
    // Equal steps multiply the population, as the first hundred people shape the country more than the last thousand.
    const step = Math.floor(player.position);
    const born = Math.max(Math.min(step + 1, run.country.people), Math.round(run.country.people ** (step / STEPS)));
    const reading = t('count-people', { people: born });
    const pins = sitesOf(this.overview?.cities).map(({ at, letter }): Pin => ({ at, shape: 'target', label: letter }));
    return html`
      <sscn-map
        .run=${run}
        .layer=${{ name: 'cities', at: born }}
        .palette=${isHeld ? 'plain' : 'cities'}
        .marks=${{ pins, cityNotes: born < run.country.people ? false : undefined }}
        .hidesTies=${true}
        .onScene=${(overview: Overview) => (this.overview = overview)}
      ></sscn-map>
      <div class="bar">
        <p class="caption">${rich('growth-caption', { people: born, all: run.country.people })}</p>
        ${isHeld ? '' : timeline(player, { label: t('growth-population'), reading, end: STEPS, speed })}
      </div>
    `;
  }
}

define('sscn-growth', GrowthView);
