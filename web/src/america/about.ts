// <sscn-about-america>: the letter's hops as a table, and where the model is not the real thing.
import { html } from 'lit';
import type { Run } from '../../wasm/sscn.js';
import { fold } from '../ui/fold.js';
import { distance } from '../ui/format.js';
import { dataTable } from '../ui/table.js';
import { define, Job, View } from '../ui/view.js';
import { lettersOf } from './letters.js';

export const LIMITS = [
  'The towns are today’s, and the countryside is missing. In each town, people stand on a square grid.',
  'Holders know exactly where everyone lives, and use nothing else.',
  'Everyone has the same number of acquaintances, so there are no hubs. Friends of friends are rarely friends.',
];

class AboutAmerica extends View {
  static override properties = { run: { attribute: false } };
  declare run: Run;
  private readonly letters = new Job(this, () => [
    this.run.resultKey,
    (signal) => lettersOf(this.session.engine, this.run, false, signal),
  ]);

  private hops() {
    const { path = [], hops = 0 } = this.letters.value?.chains[0] ?? {};
    const rows = path
      .slice(0, hops + 1)
      .map((holder, hop) => [
        String(hop),
        `${holder.name} (no.\u00a0${holder.id})`,
        holder.place,
        distance(holder.distance),
      ]);
    return dataTable('Everyone who held the letter', ['Hop', 'Holder', 'Lives in', 'Distance'], rows, 'long');
  }

  override render() {
    const compare = () => this.session.change({ view: 'figures', figure: 'america' });
    const limits = () => html`
      <ul class="stack tight help">
        ${LIMITS.map((limit) => html`<li>${limit}</li>`)}
        <li>No network is stored, so there is no clustering, shortest path, spreading or export.</li>
        <li>The towns are from GeoNames (CC BY 4.0), and the outlines from the US Census Bureau.</li>
      </ul>
    `;
    return html`
      <p class="help">
        <b>An extension of the paper.</b>
        Nothing here is fitted to Milgram’s result. Tap a town to send from it or to it, and point at a holder to see
        whom they know.
      </p>
      <div class="row"><button @click=${compare}>Compare with Travers and Milgram</button></div>
      <div class="folds">
        ${fold('Where it is not the real thing', limits)} ${fold('List the hops', () => this.hops())}
      </div>
    `;
  }
}

define('sscn-about-america', AboutAmerica);
