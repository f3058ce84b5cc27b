// <sscn-about-america>: the letter's hops as a table, and where the model is not the real thing.

import type { Run } from '../../wasm/sscn.js';
import { t } from '../language/words.js';
import { fold } from '../ui/fold.js';
import { distance } from '../ui/format.js';
import { html } from '../ui/html.js';
import { nameOf } from '../ui/names.js';
import { rich } from '../ui/rich.js';
import { dataTable } from '../ui/table.js';
import { define, Job, View } from '../ui/view.js';
import { lettersOf } from './letters.js';

const LIMITS = ['america-limit-towns', 'america-limit-holders', 'america-limit-hubs'] as const;

export const limitsOfAmerica = () => LIMITS.map((code) => t(code));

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
        nameOf({ id: holder.id, name: null }),
        holder.place,
        distance(holder.distance),
      ]);
    return dataTable(
      t('holders'),
      [t('hop'), t('holders.name'), t('holders.place'), t('holders.distance')],
      rows,
      'long',
    );
  }

  override render() {
    const compare = () => this.session.change({ view: 'figures', figure: 'america' });
    const limits = () => html`
      <ul class="stack tight help">
        ${limitsOfAmerica().map((limit) => html`<li>${limit}</li>`)}
        <li>${t('america-limit-network')}</li>
        <li>${t('america-sources')}</li>
      </ul>
    `;
    return html`
      <p class="help">${rich('america-about')}</p>
      <div class="row"><button @click=${compare}>${t('america-compare')}</button></div>
      <div class="folds">${fold(t('america-limits'), limits)} ${fold(t('america-hops'), () => this.hops())}</div>
    `;
  }
}

define('sscn-about-america', AboutAmerica);
