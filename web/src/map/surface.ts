// What every map has: a camera, two canvases, and the reader's pointer and keys.

import { nothing } from 'lit';
import type { MapPoint } from '../../wasm/sscn.js';
import type { Message } from '../base/message.js';
import { say, setLanguage, t } from '../language/words.js';
import { html } from '../ui/html.js';
import { iconButton } from '../ui/icons.js';
import { View } from '../ui/view.js';
import { Camera } from './camera.js';
import { type Box, type Viewport, visibleBox } from './geometry.js';
import type { Marks } from './overlay.js';
import './progress.js';

/** A place that the reader points at. `chosen` is a click, a tap or Enter, as against a hover. */
/** A part of the map that is also shown enlarged. */
export interface CloseUp {
  box: Box;
  label: Message;
}

export interface Pointing {
  at: MapPoint;
  /** Map units for each CSS pixel. */
  pixel: number;
  /** What is there: the drawing index of a person, or on the map of America a town. */
  index?: number;
  chosen: boolean;
}

/** Where the parent wants the camera. The reader's own moves win until the `reason` changes. */
export interface CameraTarget {
  box?: Box;
  reason: string;
}

const STILL_MS = 160;
/** In CSS pixels. */
const SMALL_PART = 70;
const PAN_STEP = 60;

export abstract class MapSurface extends View {
  static override properties = Object.fromEntries(
    ['marks', 'cameraTarget', 'keys', 'closeUp', 'onPoint'].map((name) => [name, { attribute: false }]),
  );
  declare marks?: Marks;
  declare cameraTarget?: CameraTarget;
  /** More entries for the legend. */
  declare keys?: unknown;
  /** A small part of the map to show enlarged in a corner, while the camera is far out. */
  declare closeUp?: CloseUp;
  declare onPoint?: (pointing?: Pointing) => void;

  protected camera?: Camera;
  /** The view, once the camera has come to rest. */
  protected still?: Box;
  private frame = 0;
  private stillTimer?: ReturnType<typeof setTimeout>;
  private lastTarget?: CameraTarget;
  private readonly lifetime = new AbortController();
  private readonly resizes = new ResizeObserver(
    ([entry]) => entry && this.camera?.resize(entry.contentRect.width, entry.contentRect.height),
  );

  protected abstract get isLoaded(): boolean;
  protected abstract get countryBox(): Box;
  protected abstract describe(): string;
  protected abstract legend(): unknown;
  /** `reach` is in map units. */
  protected abstract pick(at: MapPoint, reach: number): number | undefined;
  /** `covered` is where things float over the map. */
  protected abstract paint(viewport: Viewport, covered: DOMRect[], inset?: HTMLCanvasElement): void;
  /** The present view as a canvas at print size. */
  abstract printable(caption: [title: string, settings: string]): HTMLCanvasElement | undefined;

  protected readonly redraw = () => {
    this.frame ||= requestAnimationFrame(() => this.draw());
  };

  protected draw(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    if (!this.camera) return;
    setLanguage(this.session.language);
    const floating = [...this.querySelectorAll<HTMLElement>('.zoom, .close-up, .legend')];
    const covered = floating.map(
      (part) => new DOMRect(part.offsetLeft, part.offsetTop, part.offsetWidth, part.offsetHeight),
    );
    this.paint(this.camera.viewport, covered, this.querySelector<HTMLCanvasElement>('.close-up canvas') ?? undefined);
  }

  protected moved(): void {
    if (this.still) this.requestUpdate();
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
    if (!surface || !this.isConnected) return;
    this.camera = new Camera(surface, () => this.moved());
    this.camera.resize(surface.clientWidth, surface.clientHeight);
    this.setChosen(false);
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
    if (camera && this.isLoaded) {
      const isNew = cameraTarget?.reason !== lastTarget?.reason;
      if (isNew || (!camera.isMovedByReader && String(cameraTarget?.box) !== String(lastTarget?.box)))
        camera.show(cameraTarget?.box ?? this.countryBox);
      this.lastTarget = cameraTarget;
    }
    this.redraw();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    cancelAnimationFrame(this.frame);
    clearTimeout(this.stillTimer);
    this.resizes.disconnect();
    this.lifetime.abort();
    this.camera?.stop();
  }

  /** In someone else's page the map leaves scrolling alone until the reader has chosen it. */
  private setChosen(chosen: boolean): void {
    if (!this.camera) return;
    this.camera.takesScrolling = chosen || !this.session.isEmbedded;
    this.classList.toggle('chosen', this.camera.takesScrolling);
  }

  private point(x: number, y: number, reach: number, chosen: boolean): void {
    if (!this.camera || !this.isLoaded) return;
    const { k, x: left, y: top } = this.camera.viewport;
    const at: MapPoint = [(x - left) / k, (y - top) / k];
    this.onPoint?.({ at, pixel: 1 / k, index: this.pick(at, reach / k), chosen });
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

  private onClick(event: MouseEvent): void {
    (event.currentTarget as HTMLElement).focus({ preventScroll: true });
    this.setChosen(true);
    this.point(event.offsetX, event.offsetY, 22, true);
  }

  private onPointerMove({ pointerType, buttons, offsetX, offsetY }: PointerEvent): void {
    if (pointerType === 'mouse' && !buttons) this.point(offsetX, offsetY, 10, false);
  }

  private inset() {
    // It is no use once the map itself shows that part nearly as large.
    const [left = 0, , right = 0] = this.closeUp?.box ?? [];
    const isFarOut =
      (this.camera?.viewport.zoom ?? 1) < 2 || (right - left) * (this.camera?.viewport.k ?? 0) < SMALL_PART;
    if (!this.closeUp || !this.still || !this.isLoaded || !isFarOut) return nothing;
    return html`
      <div class="close-up" aria-hidden="true">
        <canvas></canvas>
        <span>${say(this.closeUp.label)}</span>
      </div>
    `;
  }

  override render() {
    const { camera } = this;
    return html`
      <div
        class="surface"
        tabindex="0"
        role="application"
        aria-roledescription=${t('map.role')}
        aria-label="${this.describe()} ${t('map.keys')}"
        @keydown=${this.onKey}
        @blur=${() => this.setChosen(false)}
        @click=${this.onClick}
        @pointermove=${this.onPointerMove}
        @pointerleave=${() => this.onPoint?.()}
      >
        <canvas></canvas>
        <canvas></canvas>
      </div>
      <p class="choose-hint" aria-hidden="true">${t('map.hint')}</p>
      <div class="zoom">
        ${iconButton('plus', t('map.zoom-in'), () => camera?.zoomBy(2))}
        ${iconButton('minus', t('map.zoom-out'), () => camera?.zoomBy(0.5))}
        ${iconButton('fit', t('map.whole'), () => camera?.show(this.countryBox))}
      </div>
      ${this.inset()}
      <ul class="legend" aria-label=${t('map.key')}>
        ${this.legend()}
      </ul>
      <sscn-progress></sscn-progress>
    `;
  }
}
