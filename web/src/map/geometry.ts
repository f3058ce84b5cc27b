// Boxes on the map, and what the camera sees.
import type { MapPoint } from '../../wasm/sscn.js';

export type Box = [left: number, top: number, right: number, bottom: number];

/** A map point appears at `point · k + (x, y)`, in CSS pixels. */
export interface Viewport {
  k: number;
  x: number;
  y: number;
  width: number;
  height: number;
  pixelRatio: number;
  /** How far in the camera is: 1 shows the whole country. */
  zoom: number;
}

export const onScreen = ({ k, x, y }: Viewport, [mapX, mapY]: MapPoint): MapPoint => [mapX * k + x, mapY * k + y];

export const visibleBox = ({ k, x, y, width, height }: Viewport): Box => [
  -x / k,
  -y / k,
  (width - x) / k,
  (height - y) / k,
];

/** The box around some points, grown by `margin` of its size and to at least `least` across. */
export function boxAround(points: MapPoint[], least = 0, margin = 0): Box {
  const span = (axis: 0 | 1): [number, number] => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const half = Math.max(least, (high - low) * (1 + 2 * margin)) / 2;
    return [(low + high) / 2 - half, (low + high) / 2 + half];
  };
  const [[left, right], [top, bottom]] = [span(0), span(1)];
  return [left, top, right, bottom];
}

export const corners = ([left, top, right, bottom]: Box): MapPoint[] => [
  [left, top],
  [right, bottom],
];

/** Where the map wraps, the image of `point` that is nearest to `near`. */
export function nearestImage(point: MapPoint, near: MapPoint, periods: [number, number]): MapPoint {
  const along = (axis: 0 | 1) =>
    point[axis] - (periods[axis] && periods[axis] * Math.round((point[axis] - near[axis]) / periods[axis]));
  return [along(0), along(1)];
}

/** Where on screen lines may run: in the view, and within the edges of a map whose opposite edges join. */
export function drawableBox(viewport: Viewport, [width, height]: [number, number]): Box {
  const [halfWidth, halfHeight] = width && height ? [width / 2, height / 2] : [Infinity, Infinity];
  const [left, top] = onScreen(viewport, [-halfWidth, -halfHeight]);
  const [right, bottom] = onScreen(viewport, [halfWidth, halfHeight]);
  return [
    Math.max(left, -10),
    Math.max(top, -10),
    Math.min(right, viewport.width + 10),
    Math.min(bottom, viewport.height + 10),
  ];
}

export const placesOf = (things: { at: MapPoint }[]) => things.map(({ at }) => at);
