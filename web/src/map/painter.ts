// Owns the map's two canvases, and redraws each only when what it shows has changed.

import { declarations } from '../engine/core.js';
import type { Scene, Tones } from '../engine/worker.js';
import { inOwnDirection } from '../language/words.js';
import { CanvasRenderer, contextOf } from './canvas.js';
import { chooseDetail } from './detail.js';
import { drawDiagram } from './diagram.js';
import { districtsOf } from './districts.js';
import type { Box, Viewport } from './geometry.js';
import { glowOf } from './glow.js';
import { FONT, type Marks, Overlay } from './overlay.js';
import { NIGHT, PALETTES, type Tone } from './palettes.js';
import type { Renderer } from './renderer.js';
import { WebGlRenderer } from './webgl.js';

export interface Picture {
  scene: Scene;
  tones: Tones;
  palette: Tone[];
  marks: Marks;
  ties?: Float32Array;
  /** Whether `ties` are all that there are, and are to be drawn as a diagram. */
  isDiagram?: boolean;
  /** What floats over the map, and would hide a name. */
  covered?: DOMRect[];
}

/** The long side of a picture to print: 12 inches at 300 dots an inch. */
const PRINT_PIXELS = 3600;

function drawPeople(renderer: Renderer, { scene, tones, palette }: Picture, viewport: Viewport, budget: number): void {
  const detail = chooseDetail(scene, tones.values, viewport, budget);
  renderer.draw({
    scene,
    tones: tones.values,
    palette,
    viewport,
    detail,
    glow: (palette[0]?.ground ? districtsOf : glowOf)(scene, tones.values, palette, viewport),
  });
}

function drawOverlay(
  canvas: HTMLCanvasElement,
  { scene, marks, ties, isDiagram, tones, palette, covered = [] }: Picture,
  viewport: Viewport,
): void {
  const overlay = new Overlay(contextOf(canvas), viewport, scene.overview, [...covered]);
  const kinds = declarations().tie_kinds;
  if (ties && isDiagram) drawDiagram(contextOf(canvas), { scene, ties, kinds, tones: tones.values, palette }, viewport);
  else if (ties) overlay.drawTies(ties, kinds);
  overlay.drawMarks(marks);
}

export function fitCanvas(canvas: HTMLCanvasElement, { width, height, pixelRatio }: Viewport): HTMLCanvasElement {
  const size = { width: Math.round(width * pixelRatio), height: Math.round(height * pixelRatio) };
  return canvas.width === size.width && canvas.height === size.height ? canvas : Object.assign(canvas, size);
}

export function closeUpView({ clientWidth: side }: HTMLCanvasElement, [left, top, right, bottom]: Box): Viewport {
  const k = side / Math.max(right - left, bottom - top);
  const [x, y] = [(side - k * (left + right)) / 2, (side - k * (top + bottom)) / 2];
  return { k, x, y, width: side, height: side, pixelRatio: devicePixelRatio, zoom: 1 };
}

export class Painter {
  private renderer: Renderer;
  /** What the people's canvas shows now. */
  private drawn: unknown[] = [];
  private readonly closeUps = new WeakMap<HTMLCanvasElement, string>();

  constructor(
    private people: HTMLCanvasElement,
    private readonly overlay: HTMLCanvasElement,
    viewport: Viewport,
    redraw: () => void,
  ) {
    // Resizing a WebGL canvas waits for the GPU, so it gets its size before it has a context.
    fitCanvas(people, viewport);
    const repaint = () => {
      this.drawn = [];
      redraw();
    };
    const onLostForGood = () => {
      this.fallBackTo2d();
      repaint();
    };
    this.renderer = WebGlRenderer.create(people, { onRestored: repaint, onLostForGood }) ?? new CanvasRenderer(people);
    people.dataset.renderer = this.renderer.name;
  }

  /** A canvas keeps its first kind of context for life, so a new one takes its place. */
  private fallBackTo2d(): void {
    this.renderer.dispose();
    const canvas = document.createElement('canvas');
    this.people.replaceWith(canvas);
    this.people = canvas;
    this.renderer = new CanvasRenderer(canvas);
    canvas.dataset.renderer = this.renderer.name;
  }

  draw(picture: Picture, viewport: Viewport, moving: boolean): void {
    const budget = Math.min(picture.scene.overview.people, this.renderer.budget * (moving ? 1 : 5));
    const wanted = [picture.scene, picture.tones, picture.palette, budget, ...Object.values(viewport)];
    if (wanted.some((part, index) => part !== this.drawn[index])) {
      fitCanvas(this.people, viewport);
      drawPeople(this.renderer, picture, viewport, budget);
      this.drawn = wanted;
    }
    contextOf(fitCanvas(this.overlay, viewport)).reset();
    drawOverlay(this.overlay, picture, viewport);
  }

  drawCloseUp(canvas: HTMLCanvasElement, picture: Picture, box: Box): void {
    const viewport = closeUpView(canvas, box);
    const { trails = [], pins = [] } = picture.marks;
    const wanted = JSON.stringify([viewport, trails, picture.scene.overview.fingerprint]);
    if (!viewport.width || this.closeUps.get(canvas) === wanted) return;
    this.closeUps.set(canvas, wanted);
    // Dim and sparse, so that the trails stand out.
    drawPeople(
      new CanvasRenderer(fitCanvas(canvas, viewport)),
      { ...picture, palette: PALETTES.dim },
      viewport,
      20_000,
    );
    const marks = { trails, pins: pins.map(({ label: _, ...pin }) => pin), cityNotes: false as const };
    drawOverlay(canvas, { ...picture, marks, ties: undefined }, viewport);
  }

  dispose(): void {
    this.renderer.dispose();
  }
}

export const printable = (picture: Picture, onScreen: Viewport, caption: [title: string, settings: string]) =>
  atPrintSize(onScreen, caption, (canvas, viewport) => {
    drawPeople(new CanvasRenderer(canvas), picture, viewport, 300_000);
    drawOverlay(canvas, picture, viewport);
  });

/** The same view at print size, above a caption. */
export function atPrintSize(
  onScreen: Viewport,
  caption: [title: string, settings: string],
  draw: (canvas: HTMLCanvasElement, viewport: Viewport) => void,
): HTMLCanvasElement {
  const band = onScreen.width / 20;
  const viewport = { ...onScreen, pixelRatio: PRINT_PIXELS / Math.max(onScreen.width, onScreen.height + band) };
  const canvas = fitCanvas(document.createElement('canvas'), { ...viewport, height: viewport.height + band });
  draw(canvas, viewport);
  const context = Object.assign(contextOf(canvas), { fillStyle: NIGHT, textAlign: 'left', textBaseline: 'middle' });
  context.fillRect(0, viewport.height, viewport.width, band + 1);
  for (const [line, text] of caption.entries()) {
    Object.assign(context, {
      fillStyle: '#eef1fa',
      font: line ? `${band * 0.24}px ${FONT}` : `650 ${band * 0.3}px ${FONT}`,
    });
    context.fillText(
      inOwnDirection(text),
      band / 4,
      viewport.height + band * (0.3 + 0.42 * line),
      viewport.width - band / 2,
    );
  }
  return canvas;
}
