// Draws the country at night: outlines, the lights of towns, the streets of a few, and names.
import type { MapPoint, TownInfo } from '../../wasm/sscn.js';
import { contextOf } from '../map/canvas.js';
import { onScreen, type Viewport } from '../map/geometry.js';
import { FONT, hasRoom } from '../map/overlay.js';
import { NIGHT } from '../map/palettes.js';
import type { Geography, Town } from './geography.js';

const LIGHT = '#ffb85c';
/** Half the side of a town of one person, in kilometres. */
const HALF_A_HOME = 0.0075;
/** A town with a smaller halo than this, in CSS pixels, is only a dot. */
const SMALLEST_HALO = 1.6;
/** People are drawn one by one once they stand this many CSS pixels apart. */
const STREETS_FROM = 4;
/** The map gets one name for about this many square pixels. */
const ROOM_FOR_A_NAME = 26_000;

export const radiusOf = ({ people }: Town) => HALF_A_HOME * Math.sqrt(people);
const between = (value: number, low: number, high: number) => Math.min(1, Math.max(0, (value - low) / (high - low)));

let sprite: HTMLCanvasElement | undefined;

function halo(): HTMLCanvasElement {
  if (sprite) return sprite;
  sprite = Object.assign(document.createElement('canvas'), { width: 128, height: 128 });
  const context = contextOf(sprite);
  const fade = context.createRadialGradient(64, 64, 0, 64, 64, 64);
  for (const [stop, colour] of [
    [0, '#ffe2ad'],
    [0.2, `${LIGHT}a0`],
    [0.45, '#ff8c3a30'],
    [1, '#ff8c3a00'],
  ] as const)
    fade.addColorStop(stop, colour);
  context.fillStyle = fade;
  context.fillRect(0, 0, 128, 128);
  return sprite;
}

/** They are true to a kilometre or two, and fade before that shows. */
function drawOutlines(context: CanvasRenderingContext2D, { nation, states }: Geography, { k, x, y }: Viewport): void {
  const opacity = 1 - between(k, 6, 20);
  if (!opacity) return;
  context.save();
  context.transform(k, 0, 0, k, x, y);
  Object.assign(context, { globalAlpha: opacity, lineJoin: 'bevel', strokeStyle: '#25325a', lineWidth: 1 / k });
  context.stroke(states);
  context.strokeStyle = '#3d5088';
  context.stroke(nation);
  context.restore();
}

function drawLights(context: CanvasRenderingContext2D, towns: Town[], viewport: Viewport): void {
  const { k, width, height } = viewport;
  const dot = Math.min(2, 0.75 + Math.sqrt(k) / 2);
  // On a small map many towns share a pixel.
  const brightness = Math.min(1, Math.sqrt(k / 0.18));
  context.save();
  Object.assign(context, { globalCompositeOperation: 'lighter', fillStyle: LIGHT });
  for (const town of towns) {
    const [[x, y], radius] = [onScreen(viewport, town.at), 3 * radiusOf(town) * k];
    if (x < -radius || y < -radius || x > width + radius || y > height + radius) continue;
    if (radius > SMALLEST_HALO) {
      // Close up, a town's light would drown the letter.
      context.globalAlpha =
        0.85 * brightness * Math.min(1, (9 / radius) ** 0.5) * (1 - between(radius, width, 4 * width));
      if (context.globalAlpha) context.drawImage(halo(), x - radius, y - radius, 2 * radius, 2 * radius);
    } else {
      context.globalAlpha = brightness ** 2 * Math.min(0.9, 0.25 + Math.sqrt(town.people) / 260);
      context.fillRect(x - dot / 2, y - dot / 2, dot, dot);
    }
  }
  context.restore();
}

/** The town's square, and from close by everyone in it. */
function drawStreets(
  context: CanvasRenderingContext2D,
  town: TownInfo,
  geography: Geography,
  viewport: Viewport,
): void {
  const { side, people } = town;
  const [[x, y] = [0, 0], ...ends] = town.corners.map((corner) => onScreen(viewport, geography.project(corner)));
  const [[a, b] = [1, 0], [c, d] = [0, 1]] = ends.map((end): MapPoint => [(end[0] - x) / side, (end[1] - y) / side]);
  const [toScreen, spacing] = [new DOMMatrix([a, b, c, d, x, y]), Math.hypot(a, b)];
  context.save();
  context.transform(a, b, c, d, x, y);
  context.fillStyle = LIGHT;
  context.globalAlpha = 0.09 * between(side * spacing, 20, 80) * (1 - 0.7 * between(spacing, 2, 8));
  context.fillRect(-0.5, -0.5, side, Math.ceil(people / side));
  if (spacing > STREETS_FROM) {
    const { width, height } = viewport;
    const seen = [0, width].flatMap((x) => [0, height].map((y) => toScreen.inverse().transformPoint({ x, y })));
    const range = (axis: 'x' | 'y'): [number, number] => [
      Math.max(0, Math.floor(Math.min(...seen.map((corner) => corner[axis])))),
      Math.min(side - 1, Math.max(...seen.map((corner) => corner[axis]))),
    ];
    const [[left, right], [top, bottom], size] = [range('x'), range('y'), Math.min(0.3, 4 / spacing)];
    context.globalAlpha = 0.75 * between(spacing, STREETS_FROM, 3 * STREETS_FROM);
    for (let row = top; row <= bottom; row++)
      for (let column = left; column <= right && row * side + column < people; column++)
        context.fillRect(column - size / 2, row - size / 2, size, size);
  }
  context.restore();
}

export function drawNight(
  canvas: HTMLCanvasElement,
  geography: Geography,
  streets: TownInfo[],
  viewport: Viewport,
): void {
  const context = contextOf(canvas);
  context.setTransform(viewport.pixelRatio, 0, 0, viewport.pixelRatio, 0, 0);
  context.fillStyle = NIGHT;
  context.fillRect(0, 0, viewport.width + 1, viewport.height + 1);
  drawOutlines(context, geography, viewport);
  drawLights(context, geography.towns, viewport);
  for (const town of streets) drawStreets(context, town, geography, viewport);
}

/** Names the largest towns in view, wherever there is still room. */
export function nameTowns(
  context: CanvasRenderingContext2D,
  towns: Town[],
  viewport: Viewport,
  em: number,
  taken: DOMRect[],
): void {
  const { width, height } = viewport;
  const most = Math.ceil((width * height) / ROOM_FOR_A_NAME);
  let [named, tried] = [0, 0];
  const style = { fillStyle: '#c3cce6', strokeStyle: NIGHT, lineWidth: 3, textAlign: 'center', textBaseline: 'middle' };
  Object.assign(context, { font: `${em - 1}px ${FONT}`, ...style }).setLineDash([]);
  for (const { name, at } of towns) {
    const [x, y] = onScreen(viewport, at);
    if (x < 0 || y < 0 || x > width || y > height) continue;
    if (named === most || ++tried > 8 * most) return;
    const half = context.measureText(name).width / 2 + 6;
    const box = new DOMRect(x - half, y - 2 * em, 2 * half, 2 * em);
    if (!hasRoom(box, viewport, taken)) continue;
    named++;
    taken.push(box);
    for (const paint of ['strokeText', 'fillText'] as const) context[paint](name, x, y - em);
  }
}
