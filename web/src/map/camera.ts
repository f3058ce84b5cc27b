// Pan, zoom and pinch, and flights from one view to another.
import { interpolateZoom } from 'd3-interpolate';
import { select } from 'd3-selection';
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import { prefersReducedMotion } from '../ui/motion.js';
import type { Box, Viewport } from './geometry.js';

const FLIGHT_MS = 900;
const PADDING = 28;

export class Camera {
  /** Whether the reader has moved it since it last flew. */
  isMovedByReader = false;
  /** Whether the wheel and a one-finger drag belong to the map rather than to the page around it. */
  takesScrolling = true;
  private transform = zoomIdentity;
  private size: [width: number, height: number] = [1, 1];
  private country: Box = [-1, -1, 1, 1];
  private goal = this.country;
  private flight = 0;
  private readonly selection;
  private readonly behaviour = zoom<HTMLElement, unknown>()
    .extent((): [[number, number], [number, number]] => [[0, 0], this.size])
    .touchable(true)
    .clickDistance(5)
    .filter((event: MouseEvent | TouchEvent) => {
      if (event instanceof WheelEvent) return this.takesScrolling || event.ctrlKey;
      return 'touches' in event ? this.takesScrolling || event.touches.length > 1 : !event.button;
    })
    .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      this.transform = transform;
      if (sourceEvent) this.yieldToReader();
      this.onMove();
    });

  constructor(
    surface: HTMLElement,
    private readonly onMove: () => void,
  ) {
    this.selection = select(surface).call(this.behaviour).on('dblclick.zoom', null);
  }

  get viewport(): Viewport {
    const { k, x, y } = this.transform;
    const [width, height] = this.size;
    return { k, x, y, width, height, pixelRatio: devicePixelRatio, zoom: k / this.framing(this.country).k };
  }

  resize(width: number, height: number): void {
    const [oldWidth, oldHeight] = this.size;
    this.size = [Math.max(width, 1), Math.max(height, 1)];
    this.setCountry(this.country);
    const { k } = this.transform;
    if (this.isMovedByReader)
      this.set(this.transform.translate((width - oldWidth) / 2 / k, (height - oldHeight) / 2 / k));
    else this.show(this.goal, false);
  }

  setCountry(country: Box): void {
    this.country = country;
    const { k } = this.framing(country);
    this.behaviour.scaleExtent([k / 4, k * 20_000]);
  }

  show(goal: Box, fly = true): void {
    this.stop();
    [this.goal, this.isMovedByReader] = [goal, false];
    const end = this.framing(goal);
    if (!fly || prefersReducedMotion()) {
      this.set(end);
      return;
    }
    const [width, height] = this.size;
    const asView = ({ k, x, y }: ZoomTransform): [number, number, number] => [
      (width / 2 - x) / k,
      (height / 2 - y) / k,
      width / k,
    ];
    const path = interpolateZoom(asView(this.transform), asView(end));
    const start = performance.now();
    const step = () => {
      const done = Math.min(1, (performance.now() - start) / FLIGHT_MS);
      const [x, y, span] = path(1 - (1 - done) ** 3);
      this.set(done < 1 ? this.centredOn(x, y, width / span) : end);
      if (done < 1) this.flight = requestAnimationFrame(step);
    };
    this.flight = requestAnimationFrame(step);
  }

  zoomBy(factor: number): void {
    this.yieldToReader();
    this.behaviour.scaleBy(this.selection, factor);
  }

  panBy(dx: number, dy: number): void {
    this.yieldToReader();
    this.behaviour.translateBy(this.selection, dx / this.transform.k, dy / this.transform.k);
  }

  stop(): void {
    cancelAnimationFrame(this.flight);
  }

  private yieldToReader(): void {
    this.stop();
    this.isMovedByReader = true;
  }

  private set(transform: ZoomTransform): void {
    this.behaviour.transform(this.selection, transform);
  }

  private centredOn(x: number, y: number, k: number): ZoomTransform {
    return zoomIdentity.translate(this.size[0] / 2 - k * x, this.size[1] / 2 - k * y).scale(k);
  }

  private framing([left, top, right, bottom]: Box): ZoomTransform {
    const [width, height] = this.size.map((side) => Math.max(side / 2, side - 2 * PADDING)) as [number, number];
    const k = Math.min(width / Math.max(right - left, 1e-3), height / Math.max(bottom - top, 1e-3));
    return this.centredOn((left + right) / 2, (top + bottom) / 2, k);
  }
}
