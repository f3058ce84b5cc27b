// <sscn-country>: the map alone, to look around in.

import type { LayerName, MapPoint, Overview, Run } from '../../wasm/sscn.js';
import { t } from '../language/words.js';
import { type Box, boxAround } from '../map/geometry.js';
import { html } from '../ui/html.js';
import { define, Job, View } from '../ui/view.js';
import '../map/map.js';
import { Bridges } from './bridges.js';
import { Inspector } from './inspector.js';

export type Closeness = 'country' | 'city' | 'street';

function framing({ cities }: Overview, closeness: Closeness | undefined): Box | undefined {
  const city = cities[0];
  if (!city || !closeness || closeness === 'country') return undefined;
  // A street at the edge of the city, where people stand far enough apart to show their ties.
  const street: MapPoint = [city.at[0] + 0.55 * city.radius, city.at[1]];
  return closeness === 'city' ? boxAround([city.at], 4 * city.radius) : boxAround([street], 0.3 * city.radius);
}

class CountryView extends View {
  static override properties = {
    run: { attribute: false },
    colouring: {},
    closeness: {},
    showsCells: { type: Boolean },
    showsBridges: { type: Boolean },
    overview: { state: true },
  };
  declare run: Run;
  declare colouring?: Extract<LayerName, 'cities' | 'hubs' | 'movers'>;
  declare closeness?: Closeness;
  declare showsCells: boolean;
  declare showsBridges: boolean;
  declare overview?: Overview;
  private readonly bridges = new Bridges(this);
  private readonly inspector = new Inspector(this);
  private readonly cells = new Job(this, () =>
    this.showsCells
      ? [this.run.country.key, (signal) => this.session.engine.ask(this.run, signal, 'cells')]
      : undefined,
  );

  override render() {
    const name = this.colouring ?? 'cities';
    const cameraTarget = {
      box: this.overview && framing(this.overview, this.closeness),
      reason: String(this.closeness),
    };
    return html`
      <sscn-map
        .run=${this.run}
        .layer=${{ name, at: null }}
        .palette=${name}
        .marks=${this.inspector.over({ cells: this.cells.current, moves: this.bridges.moves })}
        .keys=${this.bridges.key()}
        .cameraTarget=${cameraTarget}
        .hidesTies=${this.showsCells}
        .onPoint=${this.inspector.onPoint}
        .onScene=${(overview: Overview) => (this.overview = overview)}
      ></sscn-map>
      ${this.inspector.card()}
      <div class="bar">
        <p class="caption">${t('country-caption')}</p>
      </div>
    `;
  }
}

define('sscn-country', CountryView);
