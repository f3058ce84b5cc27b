// The light that crowds shed: a small blurred picture that both renderers stretch under the dots.
import type { Scene } from '../engine/worker.js';
import { eachDot, thinned } from './detail.js';
import type { Viewport } from './geometry.js';
import { channels, NIGHT, type Tone } from './palettes.js';

const SAMPLE = 30_000;
const CELLS = 30_000;
/** Red, green, blue and weight. */
const LAYERS = 4;

/** One pass of a [1 2 1] kernel, along rows or columns. */
export function blur(from: Float32Array, to: Float32Array, step: number): void {
  for (let index = step; index < from.length - step; index++) {
    to[index] = 0.5 * (from[index] ?? 0) + 0.25 * ((from[index - step] ?? 0) + (from[index + step] ?? 0));
  }
}

export function glowOf(scene: Scene, tones: Uint8Array, palette: Tone[], viewport: Viewport): ImageData {
  const cell = Math.max(2.5, Math.sqrt((viewport.width * viewport.height) / CELLS));
  const [width, height] = [Math.ceil(viewport.width / cell), Math.ceil(viewport.height / cell)];
  // A margin keeps light from leaking round the edge into the next row.
  const margin = 6;
  const stride = width + 2 * margin;
  const light = new Float32Array(stride * (height + 2 * margin) * LAYERS);
  const shed = palette.map(({ colour, glow }) => [...channels(colour), 1].map((channel) => channel * glow));
  const { ranges, thinning } = thinned(scene, viewport, SAMPLE);
  const [across, down] = [width / viewport.width, height / viewport.height];
  eachDot(scene, tones, ranges, viewport, (x, y, tone) => {
    if (x < 0 || y < 0 || x >= viewport.width || y >= viewport.height) return;
    const start = ((Math.floor(y * down) + margin) * stride + Math.floor(x * across) + margin) * LAYERS;
    const colour = shed[tone - 1];
    for (let layer = 0; layer < LAYERS; layer++)
      light[start + layer] = (light[start + layer] ?? 0) + (colour?.[layer] ?? 0);
  });
  const spare = new Float32Array(light.length);
  for (const reach of [1, 2, 2]) {
    blur(light, spare, reach * LAYERS);
    blur(spare, light, reach * LAYERS * stride);
  }

  const picture = new ImageData(width, height);
  const ground = channels(NIGHT);
  const exposure = (thinning * 51_200 * viewport.zoom ** 0.6) / Math.max(scene.overview.people, 10_000);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const [from, to] = [((row + margin) * stride + column + margin) * LAYERS, (row * width + column) * 4];
      const weight = light[from + 3] ?? 0;
      // Logarithmic, like the eye, so that hamlets and capitals both show.
      const gain = weight > 1e-4 ? Math.min(0.62, 0.11 * Math.log1p(1.1 * weight * exposure)) / weight : 0;
      for (let channel = 0; channel < 3; channel++)
        picture.data[to + channel] = 255 * ((ground[channel] ?? 0) + gain * (light[from + channel] ?? 0));
      picture.data[to + 3] = 255;
    }
  }
  return picture;
}
