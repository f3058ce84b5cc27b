// The ways out: the network, the results and the map as files.
import { html } from 'lit';
import type { Run } from '../../../wasm/sscn.js';
import { isAmerica, variant } from '../../engine/core.js';
import type { Session } from '../../engine/session.js';
import type { MapSurface } from '../../map/surface.js';
import { shareable } from '../../ui/address.js';
import { download, forExcel, pngWithLink } from '../../ui/download.js';
import { icon } from '../../ui/icons.js';
import { settingsLine } from '../../ui/settings-text.js';

type Maker = (signal: AbortSignal) => Promise<Blob | string>;
type Download = [label: string, name: string, make: Maker];

export function downloads(session: Session, run: Run, findMap: () => MapSurface | null) {
  const { engine } = session;
  const network =
    (format: string): Maker =>
    (signal) =>
      engine.export(run, format, signal);
  const single = () => variant(run, { vary: null, seeds: null }).resultKey;
  const ofNetwork: Download[] = [
    ['People (CSV)', 'nodes.csv', network('nodes')],
    ['Ties (CSV)', 'edges.csv', network('edges')],
    ['GraphML', 'network.graphml', network('graphml')],
    ['GEXF', 'network.gexf', network('gexf')],
  ];
  const files: Download[] = [
    ...(isAmerica(run) ? [] : ofNetwork),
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
        const canvas = findMap()?.printable([
          isAmerica(run) ? 'America in SSCN. Towns from GeoNames, CC BY 4.0' : 'A country in SSCN',
          settingsLine(run),
        ]);
        if (!canvas) throw new Error('There is no map on show to save.');
        return pngWithLink(canvas, shareable(run.link));
      },
    ],
  ];
  const button = ([label, name, make]: Download) => {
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
