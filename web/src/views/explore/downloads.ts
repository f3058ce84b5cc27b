// <sscn-downloads>: the network, the results and the map as files.

import type { Run } from '../../../wasm/sscn.js';
import { coded, Failure } from '../../base/message.js';
import { has, variant } from '../../engine/core.js';
import type { Session } from '../../engine/session.js';
import { inEnglish } from '../../language/english.js';
import { t } from '../../language/words.js';
import type { MapSurface } from '../../map/surface.js';
import { shareable } from '../../ui/address.js';
import { download, forExcel, pngWithLink } from '../../ui/download.js';
import { html } from '../../ui/html.js';
import { icon } from '../../ui/icons.js';
import { settingsLine } from '../../ui/settings-text.js';
import { define, View } from '../../ui/view.js';

type Maker = (signal: AbortSignal) => Promise<Blob | string>;
type Download = [label: string, name: string, make: Maker];

function downloads(session: Session, run: Run, findMap: () => MapSurface | null) {
  const { engine } = session;
  const network =
    (format: string): Maker =>
    (signal) =>
      engine.export(run, format, signal);
  const single = () => variant(run, { vary: null, seeds: null }).resultKey;
  const ofNetwork: Download[] = [
    [t('download-people'), 'nodes.csv', network('nodes')],
    [t('download-ties'), 'edges.csv', network('edges')],
    ['GraphML', 'network.graphml', network('graphml')],
    ['GEXF', 'network.gexf', network('gexf')],
  ];
  const files: Download[] = [
    ...(has(run, 'storedTies') ? ofNetwork : []),
    [t('download-csv'), 'results.csv', (signal) => engine.resultsCsv(single(), signal)],
    [
      t('download-json'),
      'results.json',
      async (signal) => JSON.stringify(inEnglish((await engine.report(run.link, signal)).result), null, 2),
    ],
    [
      t('download-map'),
      'map.png',
      async () => {
        const canvas = findMap()?.printable([
          has(run, 'realPlaces') ? t('download-map.america') : t('download-map.country'),
          settingsLine(run),
        ]);
        if (!canvas) throw new Failure(coded('download-map.none'));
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
      ${t('download-for-excel')}
    </label>
  `;
}

class Downloads extends View {
  static override properties = { run: { attribute: false } };
  declare run: Run;

  override render() {
    const findMap = () => this.closest('sscn-explore')?.querySelector<MapSurface>('sscn-map, sscn-atlas') ?? null;
    return downloads(this.session, this.run, findMap);
  }
}

define('sscn-downloads', Downloads);
