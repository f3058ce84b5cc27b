// Lights the ground where most people have one of the brighter tones, so that areas show where single dots would not.
import type { Scene } from '../engine/worker.js';
import { eachDot, thinned } from './detail.js';
import type { Viewport } from './geometry.js';
import { blur } from './glow.js';
import { channels, NIGHT, type Tone } from './palettes.js';

const SAMPLE = 60_000;
const CELLS = 30_000;
/** Each pass of the blur reaches this many cells. */
const REACHES = [1, 2, 3, 4, 5, 6];
const MARGIN = 22;

const between = (low: number, high: number, value: number) => Math.min(1, Math.max(0, (value - low) / (high - low)));

export function districtsOf(scene: Scene, tones: Uint8Array, palette: Tone[], viewport: Viewport): ImageData {
  const cell = Math.max(2, Math.sqrt((viewport.width * viewport.height) / CELLS));
  const [width, height] = [Math.ceil(viewport.width / cell), Math.ceil(viewport.height / cell)];
  const stride = width + 2 * MARGIN;
  const at = (column: number, row: number) => 2 * ((row + MARGIN) * stride + column + MARGIN);
  // By cell, how many have the first tone, and how many another.
  const counts = new Float32Array(2 * stride * (height + 2 * MARGIN));
  eachDot(scene, tones, thinned(scene, viewport, SAMPLE).ranges, viewport, (x, y, tone) => {
    if (x < 0 || y < 0 || x >= viewport.width || y >= viewport.height) return;
    const own =
      at(Math.floor((x * width) / viewport.width), Math.floor((y * height) / viewport.height)) + Number(tone > 1);
    counts[own] = (counts[own] ?? 0) + 1;
  });
  const spare = new Float32Array(counts.length);
  for (const reach of REACHES) {
    blur(counts, spare, 2 * reach);
    blur(spare, counts, 2 * reach * stride);
  }

  const picture = new ImageData(width, height);
  const [night, dark, lit] = [NIGHT, palette[0]?.ground, palette[1]?.ground].map((colour) => channels(colour ?? NIGHT));
  const mix = (from = 0, to = 0, share = 0) => from + share * (to - from);
  for (let own = 0; own < width * height; own++) {
    const start = at(own % width, Math.floor(own / width));
    const [others, people] = [counts[start + 1] ?? 0, (counts[start] ?? 0) + (counts[start + 1] ?? 0) + 1e-9];
    // It fades where next to nobody lives.
    const [share, strength] = [between(0.42, 0.58, others / people), between(0.01, 0.1, people)];
    for (let channel = 0; channel < 3; channel++)
      picture.data[4 * own + channel] =
        255 * mix(night?.[channel], mix(dark?.[channel], lit?.[channel], share), strength);
    picture.data[4 * own + 3] = 255;
  }
  return picture;
}
