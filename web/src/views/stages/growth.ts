// <sscn-growth>: a whole country growing, in order of birth.
import { html } from 'lit';
import type { Run } from '../../../wasm/sscn.js';
import { count, plural } from '../../ui/format.js';
import { Player } from '../../ui/player.js';
import { define, View } from '../../ui/view.js';
import '../../map/map.js';
import { timeline } from './timeline.js';

const STEPS = 100;
const speed = () => 9;

class GrowthStage extends View {
  static override properties = { run: { attribute: false } };
  declare run: Run;
  private readonly player = new Player(this);

  override render() {
    const { run, player } = this;
    // Equal steps multiply the population, as the first hundred people shape the country more than the last thousand.
    const step = Math.floor(player.position);
    const born = Math.max(Math.min(step + 1, run.country.people), Math.round(run.country.people ** (step / STEPS)));
    const reading = plural(born, 'person', 'people');
    return html`
      <sscn-map
        .run=${run}
        .layer=${{ name: 'cities', at: born }}
        .marks=${{ cityNotes: born < run.country.people ? false : undefined }}
        .hidesTies=${true}
        .onScene=${() => player.autoplay(STEPS, speed)}
      ></sscn-map>
      <div class="bar">
        <p class="caption">
          <b>${reading}</b>
          of ${count(run.country.people)}.
        </p>
        ${timeline(player, { label: 'Population', reading, end: STEPS, speed })}
      </div>
    `;
  }
}

define('sscn-growth', GrowthStage);
