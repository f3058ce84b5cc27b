// <sscn-map>: a run's country, with whatever its parent wants drawn on it.
import { html, nothing } from 'lit';
import type { Layer, MapPoint, Overview, Run } from '../../wasm/sscn.js';
import { catalogue } from '../engine/core.js';
import type { Scene } from '../engine/worker.js';
import { count, plural } from '../ui/format.js';
import { iconButton } from '../ui/icons.js';
import { define, Job, View } from '../ui/view.js';
import { Camera } from './camera.js';
import { pick } from './detail.js';
import { type Box, boxAround, corners, placesOf, visibleBox } from './geometry.js';
import { RING_KEY, tieKeys, toneKeys } from './legend.js';
import { Loader, type MapSource } from './loader.js';
import type { Marks } from './overlay.js';
import { Painter, type Picture, printable } from './painter.js';
import { PALETTES, type PaletteName } from './palettes.js';
import './progress.js';

/** A place that the reader points at. `chosen` is a click, a tap or Enter, as against a hover. */
export interface Pointing {
  at: MapPoint;
  /** Map units for each CSS pixel. */
  pixel: number;
  /** The drawing index of the person there. */
  index?: number;
  chosen: boolean;
}

/** Where the parent wants the camera. The reader's own moves win until the `reason` changes. */
export interface CameraTarget {
  box?: Box;
  reason: string;
}

const MAX_TIES = 9000;
const STILL_MS = 160;
/** In CSS pixels. */
const SMALLEST_RING = 9;
const PAN_STEP = 60;
const KEYBOARD_HELP = 'Arrow keys pan, plus and minus zoom, and Enter picks the person nearest the centre.';

export class MapView extends View implements MapSource {
  static override properties = Object.fromEntries(
    [
      'run',
      'layer',
      'layerKey',
      'palette',
      'marks',
      'cameraTarget',
      'keys',
      'hidesTies',
      'closeUp',
      'onPoint',
      'onScene',
    ].map((name) => [name, { attribute: false }]),
  );
  declare run: Run;
  declare layer?: Layer;
  declare layerKey?: string;
  declare palette?: PaletteName;
  declare marks?: Marks;
  declare cameraTarget?: CameraTarget;
  /** More entries for the legend. */
  declare keys?: unknown;
  declare hidesTies?: boolean;
  /** A small part of the map to show enlarged in a corner, while the camera is far out. */
  declare closeUp?: { box: Box; label: string };
  declare onPoint?: (pointing?: Pointing) => void;
  declare onScene?: (overview: Overview) => void;

  private camera?: Camera;
  private painter?: Painter;
  private frame = 0;
  private stillTimer?: ReturnType<typeof setTimeout>;
  /** The view, once the camera has come to rest. */
  private still?: Box;
  private lastTarget?: CameraTarget;
  private drawnScene?: Scene;
  private readonly lifetime = new AbortController();
  private readonly resizes = new ResizeObserver(
    ([entry]) => entry && this.camera?.resize(entry.contentRect.width, entry.contentRect.height),
  );

  private readonly loader = new Loader(this, (scene, before) => this.arrive(scene, before));

  private readonly ties = new Job(this, () => {
    const { still, run, camera } = this;
    if (
      !still ||
      this.hidesTies ||
      !this.loader.isCurrent ||
      ((camera?.viewport.zoom ?? 1) < 2 && (this.loader.shown?.scene.overview.ties ?? 0) > MAX_TIES)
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

  private get countryBox(): Box {
    const { frame = [0, 0, 0, 0], cities = [] } = this.loader.shown?.scene.overview ?? {};
    return boxAround([...corners(frame), ...placesOf(cities.slice(0, 3))], 1);
  }

  private get picture(): Picture | undefined {
    const { shown } = this.loader;
    if (!shown) return undefined;
    // Marks belong to the country that is on its way, and would be misplaced on the old one.
    return { ...shown, marks: this.loader.isCurrent ? (this.marks ?? {}) : {}, ties: this.ties.current };
  }

  /** The present view as a canvas at print size. */
  printable(caption: [title: string, settings: string]): HTMLCanvasElement | undefined {
    return this.picture && this.camera && printable(this.picture, this.camera.viewport, caption);
  }

  private readonly redraw = () => {
    this.frame ||= requestAnimationFrame(() => this.draw());
  };

  private draw(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    const { picture, camera, closeUp } = this;
    if (!picture || !camera) return;
    const floating = [...this.querySelectorAll<HTMLElement>('.zoom, .close-up, .legend')];
    const covered = floating.map(
      (part) => new DOMRect(part.offsetLeft, part.offsetTop, part.offsetWidth, part.offsetHeight),
    );
    this.painter?.draw({ ...picture, covered }, camera.viewport, !this.still);
    const inset = this.querySelector<HTMLCanvasElement>('.close-up canvas');
    if (inset && closeUp) this.painter?.drawCloseUp(inset, picture, closeUp.box);
  }

  private moved(): void {
    if (this.still || this.showsRings !== Boolean(this.querySelector('.ring'))) this.requestUpdate();
    this.still = undefined;
    clearTimeout(this.stillTimer);
    this.stillTimer = setTimeout(() => {
      this.still = this.camera && visibleBox(this.camera.viewport);
      this.requestUpdate();
    }, STILL_MS);
    this.redraw();
  }

  protected override firstUpdated(): void {
    const surface = this.querySelector<HTMLElement>('.surface');
    const [people, overlay] = this.querySelectorAll('canvas');
    if (!surface || !people || !overlay || !this.isConnected) return;
    this.camera = new Camera(surface, () => this.moved());
    this.camera.resize(surface.clientWidth, surface.clientHeight);
    this.setChosen(false);
    this.painter = new Painter(people, overlay, this.camera.viewport, this.redraw);
    this.resizes.observe(surface);
    this.watchPixelRatio();
  }

  /** Dragging a window to another screen changes the ratio and not the size. */
  private watchPixelRatio(): void {
    const changed = () => {
      this.redraw();
      this.watchPixelRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, {
      once: true,
      signal: this.lifetime.signal,
    });
  }

  protected override updated(): void {
    const { cameraTarget, lastTarget, camera } = this;
    if (camera && this.loader.isCurrent) {
      const isNew = cameraTarget?.reason !== lastTarget?.reason;
      if (isNew || (!camera.isMovedByReader && String(cameraTarget?.box) !== String(lastTarget?.box)))
        camera.show(cameraTarget?.box ?? this.countryBox);
      this.lastTarget = cameraTarget;
    }
    // A new country is drawn at once, so that "ready" means that it is on the canvas.
    if (this.loader.shown?.scene !== this.drawnScene) this.draw();
    else this.redraw();
    this.drawnScene = this.loader.shown?.scene;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    cancelAnimationFrame(this.frame);
    clearTimeout(this.stillTimer);
    this.resizes.disconnect();
    this.lifetime.abort();
    this.camera?.stop();
    this.painter?.dispose();
    this.painter = undefined;
  }

  /** In someone else's page the map leaves scrolling alone until the reader has chosen it. */
  private setChosen(chosen: boolean): void {
    if (!this.camera) return;
    this.camera.takesScrolling = chosen || !this.session.isEmbedded;
    this.classList.toggle('chosen', this.camera.takesScrolling);
  }

  private point(x: number, y: number, reach: number, chosen: boolean): void {
    if (!this.camera || !this.loader.shown || !this.loader.isCurrent) return;
    const { k, x: left, y: top } = this.camera.viewport;
    const at: MapPoint = [(x - left) / k, (y - top) / k];
    this.onPoint?.({
      at,
      pixel: 1 / k,
      index: pick(this.loader.shown.scene, this.loader.shown.tones.values, at, reach / k),
      chosen,
    });
  }

  private onKey(event: KeyboardEvent): void {
    const { camera } = this;
    if (!camera || event.ctrlKey || event.metaKey || event.altKey) return;
    const { width, height } = camera.viewport;
    const actions: Record<string, () => void> = {
      ArrowLeft: () => camera.panBy(PAN_STEP, 0),
      ArrowRight: () => camera.panBy(-PAN_STEP, 0),
      ArrowUp: () => camera.panBy(0, PAN_STEP),
      ArrowDown: () => camera.panBy(0, -PAN_STEP),
      '+': () => camera.zoomBy(2),
      '=': () => camera.zoomBy(2),
      '-': () => camera.zoomBy(0.5),
      '0': () => camera.show(this.countryBox),
      Enter: () => this.point(width / 2, height / 2, Math.min(width, height) / 2, true),
      Escape: () => this.onPoint?.({ at: [Number.NaN, Number.NaN], pixel: 0, chosen: true }),
    };
    if (!actions[event.key]) return;
    event.preventDefault();
    actions[event.key]?.();
  }

  private describe(): string {
    const { people, ties, city_count, cities = [] } = this.loader.shown?.scene.overview ?? {};
    if (!people) return 'Map';
    const largest = cities.slice(0, 3).map(({ rank, size }) => `City ${rank} has ${count(size)} people.`);
    const [who, where] = [plural(people, 'person', 'people'), plural(city_count ?? 0, 'city', 'cities')];
    return `Map of ${who} with ${plural(ties ?? 0, 'tie')} in ${where}. ${largest.join(' ')}`;
  }

  private onClick(event: MouseEvent): void {
    (event.currentTarget as HTMLElement).focus({ preventScroll: true });
    this.setChosen(true);
    this.point(event.offsetX, event.offsetY, 22, true);
  }

  private onPointerMove({ pointerType, buttons, offsetX, offsetY }: PointerEvent): void {
    if (pointerType === 'mouse' && !buttons) this.point(offsetX, offsetY, 10, false);
  }

  private inset() {
    const isFarOut = (this.camera?.viewport.zoom ?? 1) < 2;
    if (!this.closeUp || !this.still || !this.loader.isCurrent || !isFarOut) return nothing;
    return html`
      <div class="close-up" aria-hidden="true">
        <canvas></canvas>
        <span>${this.closeUp.label}</span>
      </div>
    `;
  }

  /** Whether the camera is close enough to see that introduced people stand in rings. */
  private get showsRings(): boolean {
    const radius = (this.camera?.viewport.k ?? 0) * (this.loader.shown?.scene.overview.unit_length ?? 0);
    const { activeKeys, scenario, country } = this.run;
    return radius > SMALLEST_RING && activeKeys.includes('r') && scenario.r > 0 && country.people > 100;
  }

  private legend() {
    const { picture } = this;
    const kinds = picture?.ties?.filter((_, index) => index % 5 === 4) ?? [];
    const tieKinds = [
      ...catalogue().tie_kinds.filter((_, index) => kinds.includes(index as never)),
      ...(picture?.marks.spokes ?? []).map(({ kind }) => kind),
    ];
    const wraps = picture?.scene.overview.periods[1] ? html`<li>Opposite edges join</li>` : '';
    const madeUp = this.session.hasMadeUpPlaces ? html`<li><b>Made-up places</b></li>` : '';
    const explainsTones = picture && ![PALETTES.cities, PALETTES.dim, PALETTES.plain].includes(picture.palette);
    const tones = explainsTones ? toneKeys(picture.palette, picture.tones.counts) : '';
    return html`
      <ul class="legend" aria-label="Key to the map">
        ${wraps} ${madeUp} ${tones} ${this.keys} ${tieKeys(tieKinds)} ${this.showsRings ? RING_KEY : ''}
      </ul>
    `;
  }

  override render() {
    const { camera } = this;
    return html`
      <div
        class="surface"
        tabindex="0"
        role="application"
        aria-roledescription="map"
        aria-label="${this.describe()} ${KEYBOARD_HELP}"
        @keydown=${this.onKey}
        @blur=${() => this.setChosen(false)}
        @click=${this.onClick}
        @pointermove=${this.onPointerMove}
        @pointerleave=${() => this.onPoint?.()}
      >
        <canvas></canvas>
        <canvas></canvas>
      </div>
      <p class="choose-hint" aria-hidden="true">Click or tap the map to zoom and pan</p>
      <div class="zoom">
        ${iconButton('plus', 'Zoom in', () => camera?.zoomBy(2))}
        ${iconButton('minus', 'Zoom out', () => camera?.zoomBy(0.5))}
        ${iconButton('fit', 'Show the whole country', () => camera?.show(this.countryBox))}
      </div>
      ${this.inset()} ${this.legend()}
      <sscn-progress></sscn-progress>
    `;
  }
}

define('sscn-map', MapView);
