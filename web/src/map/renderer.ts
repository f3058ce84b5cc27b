import type { Scene } from '../engine/worker.js';
import type { Detail } from './detail.js';
import type { Viewport } from './geometry.js';
import type { Tone } from './palettes.js';

export interface Frame {
  scene: Scene;
  tones: Uint8Array;
  palette: Tone[];
  viewport: Viewport;
  detail: Detail;
  glow: ImageData;
}

/** Draws people on a canvas that is already the right size. */
export interface Renderer {
  readonly name: 'webgl2' | '2d';
  /** How many dots it can draw in a moving frame. A still frame may take five times as many. */
  readonly budget: number;
  draw(frame: Frame): void;
  dispose(): void;
}
