// <sscn-map>: a run's country, with whatever its parent wants drawn on it.

import type { Layer, MapPoint, Overview, Run } from '../../wasm/sscn.js';
import { declarations, has, offersOf } from '../engine/core.js';
import type { Scene } from '../engine/worker.js';
import { t } from '../language/words.js';
import { html } from '../ui/html.js';

import { define, Job } from '../ui/view.js';
import { pick } from './detail.js';
import { type Box, boxAround, corners, placesOf, type Viewport } from './geometry.js';
import { ringKey, tieKeys, toneKeys } from './legend.js';
import { Loader, type MapSource } from './loader.js';
import { Painter, type Picture, printable } from './painter.js';
import { PALETTES, type PaletteName, type Tone } from './palettes.js';
import { MapSurface } from './surface.js';

const MAX_TIES = 9000;
/** In CSS pixels. */
const SMALLEST_RING = 9;

export class MapView extends MapSurface implements MapSource {
  static override properties = Object.fromEntries(
    ['run', 'layer', 'layerKey', 'palette', 'hidesTies', 'hidesTieKeys', 'onScene'].map((name) => [
      name,
      { attribute: false },
    ]),
  );
  declare run: Run;
  declare layer?: Layer;
  declare layerKey?: string;
  declare palette?: PaletteName | Tone[];
  declare hidesTies?: boolean;
  declare hidesTieKeys?: boolean;
  declare onScene?: (overview: Overview) => void;

  private painter?: Painter;
  private drawnScene?: Scene;

  private readonly loader = new Loader(this, (scene, before) => this.arrive(scene, before));

  private readonly ties = new Job(this, () => {
    const { still, run, camera } = this;
    if (
      !still ||
      this.hidesTies ||
      !this.loader.isCurrent ||
      this.loader.shown?.scene.allTies ||
      ((camera?.viewport.zoom ?? 1) < 2 &&
        (this.loader.shown?.scene.overview.ties ?? 0) > MAX_TIES &&
        !this.hasShortcuts)
    )
      return undefined;
    return [
      `${run.country.key} ${still}`,
      (signal) => this.session.engine.ask(run, signal, 'ties', ...still, MAX_TIES),
    ];
  });

  private arrive({ overview }: Scene, before?: Scene): void {
    const isElsewhere = String(overview.frame) !== String(before?.overview.frame);
    this.ties.value = undefined;
    this.camera?.setCountry(this.countryBox);
    if (isElsewhere) this.camera?.show(this.cameraTarget?.box ?? this.countryBox, false);
    this.session.unit = overview.unit;
    this.session.identify(overview.fingerprint);
    this.onScene?.(overview);
  }

  protected override get countryBox(): Box {
    const { frame = [0, 0, 0, 0], cities = [] } = this.loader.shown?.scene.overview ?? {};
    // These have people right up to their edges, where the legend would hide them.
    const margin = this.loader.shown?.scene.allTies || this.hasShortcuts ? 0.03 : 0;
    return boxAround([...corners(frame), ...placesOf(cities.slice(0, 3))], 1, margin);
  }

  /** If so, a sample of them is drawn even from afar. */
  private get hasShortcuts(): boolean {
    return ['ring', 'lattice'].includes(this.run.scenario.model);
  }

  private get picture(): Picture | undefined {
    const { shown } = this.loader;
    if (!shown) return undefined;
    // Marks belong to the country that is on its way, and would be misplaced on the old one.
    const marks = this.loader.isCurrent ? (this.marks ?? {}) : {};
    const allTies = this.hidesTies ? undefined : shown.scene.allTies;
    const isEven = !allTies && !has(this.run, 'cities') && shown.palette === PALETTES.cities;
    const palette = isEven ? PALETTES.even : shown.palette;
    return { ...shown, palette, marks, ties: allTies ?? this.ties.current, isDiagram: Boolean(allTies) };
  }

  /** The present view as a canvas at print size. */
  override printable(caption: [title: string, settings: string]): HTMLCanvasElement | undefined {
    return this.picture && this.camera && printable(this.picture, this.camera.viewport, caption);
  }

  protected override paint(viewport: Viewport, covered: DOMRect[], inset?: HTMLCanvasElement): void {
    const { picture, closeUp } = this;
    if (!picture) return;
    this.painter?.draw({ ...picture, covered }, viewport, !this.still);
    if (inset && closeUp) this.painter?.drawCloseUp(inset, picture, closeUp.box);
  }

  protected override get isLoaded(): boolean {
    return this.loader.isCurrent;
  }

  protected override moved(): void {
    if (this.showsRings !== Boolean(this.querySelector('.ring'))) this.requestUpdate();
    super.moved();
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    const [people, overlay] = this.querySelectorAll('canvas');
    if (people && overlay && this.camera)
      this.painter = new Painter(people, overlay, this.camera.viewport, this.redraw);
  }

  protected override updated(): void {
    super.updated();
    // A new country is drawn at once, so that "ready" means that it is on the canvas.
    if (this.loader.shown?.scene !== this.drawnScene) this.draw();
    this.drawnScene = this.loader.shown?.scene;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.painter?.dispose();
    this.painter = undefined;
  }

  protected override pick(at: MapPoint, reach: number): number | undefined {
    const { shown } = this.loader;
    return shown && pick(shown.scene, shown.tones.values, at, reach);
  }

  protected override describe(): string {
    const { people, ties, city_count, cities = [] } = this.loader.shown?.scene.overview ?? {};
    if (!people) return t('map');
    const largest = cities.slice(0, 3).map(({ rank, size }) => t('map-city', { rank, people: size }));
    const whole = t('map-described', { people, ties: ties ?? 0, cities: city_count ?? 0 });
    return [whole, ...largest].join(' ');
  }

  /** Whether the camera is close enough to see that introduced people stand in rings. */
  private get showsRings(): boolean {
    const radius = (this.camera?.viewport.k ?? 0) * (this.loader.shown?.scene.overview.unit_length ?? 0);
    const [{ scenario, country }, { active }] = [this.run, offersOf(this.run)];
    return (
      !this.hidesTieKeys && radius > SMALLEST_RING && active.includes('r') && scenario.r > 0 && country.people > 100
    );
  }

  protected override legend() {
    const { picture } = this;
    const kinds = picture?.ties?.filter((_, index) => index % 5 === 4) ?? [];
    const tieKinds = [
      ...declarations().tie_kinds.filter((_, index) => kinds.includes(index as never)),
      ...(picture?.marks.spokes ?? []).map(({ kind }) => kind),
    ];
    const hasKinds = offersOf(this.run).active.includes('r') || tieKinds.some((kind) => kind !== 'direct');
    const wraps = picture?.scene.overview.periods[1] ? html`<li>${t('map-wraps')}</li>` : '';
    const isSample = this.hasShortcuts && !picture?.isDiagram && tieKinds.join() === 'shortcut';
    const sample = isSample ? html`<li>${t('map-sample')}</li>` : '';
    const madeUp = this.session.hasMadeUpPlaces ? html`<li><b>${t('map-made-up')}</b></li>` : '';
    const explainsTones =
      picture && ![PALETTES.cities, PALETTES.dim, PALETTES.plain, PALETTES.even].includes(picture.palette);
    const tones = explainsTones ? toneKeys(picture.palette, picture.tones.counts) : '';
    return html`${wraps} ${madeUp} ${tones} ${this.keys} ${hasKinds && !this.hidesTieKeys ? tieKeys(tieKinds) : ''}
    ${sample} ${this.showsRings ? ringKey() : ''}`;
  }
}

define('sscn-map', MapView);
