// The ways out: the network, the results and the map as files.
import { html } from 'lit';
import type { Run } from '../../../wasm/sscn.js';
import { variant } from '../../engine/core.js';
import type { Session } from '../../engine/session.js';
import type { MapView } from '../../map/map.js';
import { shareable } from '../../ui/address.js';
import { download, forExcel, pngWithLink } from '../../ui/download.js';
import { icon } from '../../ui/icons.js';
import { settingsLine } from '../../ui/settings-text.js';

type Maker = (signal: AbortSignal) => Promise<Blob | string>;

export function downloads(session: Session, run: Run, findMap: () => MapView | null) {
  const { engine } = session;
  const network =
    (format: string): Maker =>
    (signal) =>
      engine.export(run, format, signal);
  const single = () => variant(run, { vary: null, seeds: null }).resultKey;
  const files: [label: string, name: string, make: Maker][] = [
    ['People (CSV)', 'nodes.csv', network('nodes')],
    ['Ties (CSV)', 'edges.csv', network('edges')],
    ['GraphML', 'network.graphml', network('graphml')],
    ['GEXF', 'network.gexf', network('gexf')],
    ['Results (CSV)', 'results.csv', (signal) => engine.resultsCsv(single(), signal)],
    [
      'Results (JSON)',
      'results.json',
      async (signal) => JSON.stringify((await engine.report(run.link, signal)).result, null, 2),
    ],
    [
      'Map (PNG)',
      'map.png',
      async () => {
        const canvas = findMap()?.printable(['A country in SSCN', settingsLine(run)]);
        if (!canvas) throw new Error('There is no map on show to save.');
        return pngWithLink(canvas, shareable(run.link));
      },
    ],
  ];
  const button = ([label, name, make]: (typeof files)[number]) => {
    const save = ({ target }: Event) => {
      const box = (target as Element).closest('details')?.querySelector('input');
      const isForExcel = name.endsWith('.csv') && box?.checked;
      return download(session, name, isForExcel ? (signal) => make(signal).then(forExcel) : make);
    };
    return html`<button @click=${save}>${icon('download')}${label}</button>`;
  };
  return html`
    <div class="row">${files.map(button)}</div>
    <label class="check">
      <input type="checkbox" />
      Mark CSV files for Excel, so that it shows accents
    </label>
  `;
}
