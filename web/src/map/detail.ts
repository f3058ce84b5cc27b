// Level of detail and picking. Both rest on the chunks of a scene: each is compact on the map,
// and any first part of one is an even sample of it.
import type { MapPoint } from '../../wasm/sscn.js';
import type { Scene } from '../engine/worker.js';
import { type Box, type Viewport, visibleBox } from './geometry.js';

const CROWD_SAMPLE = 12_000;

export type DrawRange = [first: number, count: number];

export interface Detail {
  ranges: DrawRange[];
  /** How many people each dot stands for. */
  thinning: number;
  /** A plain dot's diameter in CSS pixels, and its opacity. */
  size: number;
  opacity: number;
}

function chunksIn({ boxes, overview }: Scene, [left, top, right, bottom]: Box): DrawRange[] {
  const ranges: DrawRange[] = [];
  for (let chunk = 0; chunk < boxes.length / 4; chunk++) {
    const [l = 0, t = 0, r = 0, b = 0] = boxes.subarray(4 * chunk, 4 * chunk + 4);
    const first = chunk * overview.chunk;
    if (l <= right && r >= left && t <= bottom && b >= top)
      ranges.push([first, Math.min(overview.chunk, overview.people - first)]);
  }
  return ranges;
}

/** The chunks in view, thinned to about `budget` dots in all. */
export function thinned(scene: Scene, viewport: Viewport, budget: number): Pick<Detail, 'ranges' | 'thinning'> {
  const seen = chunksIn(scene, visibleBox(viewport));
  const thinning = Math.max(1, seen.reduce((sum, [, count]) => sum + count, 0) / budget);
  return { ranges: seen.map(([first, count]) => [first, Math.ceil(count / thinning)]), thinning };
}

/** What to draw, and how boldly: the fewer dots there are on screen, the larger and brighter. */
export function chooseDetail(scene: Scene, tones: Uint8Array, viewport: Viewport, budget: number): Detail {
  const [drawn, sample] = [thinned(scene, viewport, budget), thinned(scene, viewport, CROWD_SAMPLE)];
  let onScreen = 1;
  eachDot(scene, tones, sample.ranges, viewport, (x, y) => {
    if (x >= 0 && y >= 0 && x < viewport.width && y < viewport.height) onScreen++;
  });
  const crowding = (onScreen * sample.thinning) / drawn.thinning / (viewport.width * viewport.height);
  const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));
  return { ...drawn, size: clamp(0.9 * crowding ** -0.22, 1.1, 6), opacity: clamp(0.26 * crowding ** -0.22, 0.16, 1) };
}

/** Calls `visit` with each dot's place on screen and its tone. */
export function eachDot(
  { points }: Scene,
  tones: Uint8Array,
  ranges: DrawRange[],
  { k, x, y }: Viewport,
  visit: (x: number, y: number, tone: number) => void,
): void {
  for (const [first, count] of ranges) {
    for (let index = first; index < first + count; index++) {
      const tone = tones[index];
      if (tone) visit((points[2 * index] ?? 0) * k + x, (points[2 * index + 1] ?? 0) * k + y, tone);
    }
  }
}

/** The drawing index of the nearest person within `reach` of a map point. */
export function pick(scene: Scene, tones: Uint8Array, [x, y]: MapPoint, reach: number): number | undefined {
  // A near search is cheap and, in a crowd, enough.
  for (const radius of [reach / 8, reach]) {
    let [best, found] = [radius * radius, -1];
    for (const [first, count] of chunksIn(scene, [x - radius, y - radius, x + radius, y + radius])) {
      for (let index = first; index < first + count; index++) {
        const squaredDistance =
          ((scene.points[2 * index] ?? 0) - x) ** 2 + ((scene.points[2 * index + 1] ?? 0) - y) ** 2;
        if (squaredDistance < best && tones[index]) [best, found] = [squaredDistance, index];
      }
    }
    if (found >= 0) return found;
  }
  return undefined;
}
