// A small network, drawn as a diagram: every tie a line and every person a disc.
import type { MapPoint, TieKind } from '../../wasm/sscn.js';
import type { Scene } from '../engine/worker.js';
import { drawableBox, onScreen, type Viewport } from './geometry.js';
import { NIGHT, TIE_STYLES, type Tone } from './palettes.js';

export interface Diagram {
  scene: Scene;
  /** x₁, y₁, x₂, y₂ and an index into `kinds` for each. */
  ties: Float32Array;
  kinds: TieKind[];
  tones: Uint8Array;
  palette: Tone[];
}

/** On a ring, a tie to the second or third person along would hide behind those between, so it bends outwards. */
function bend(from: MapPoint, to: MapPoint, spacing: number): MapPoint {
  const middle: MapPoint = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const skipped = Math.hypot(to[0] - from[0], to[1] - from[1]) - spacing;
  const outwards = 1 + Math.min(0.12, (0.9 * skipped) / (Math.hypot(...middle) || 1));
  return [middle[0] * outwards, middle[1] * outwards];
}

function* eachTie(ties: Float32Array): Generator<[from: MapPoint, to: MapPoint, kind: number]> {
  for (let start = 0; start < ties.length; start += 5) {
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0, kind = 0] = ties.subarray(start, start + 5);
    yield [[x1, y1], [x2, y2], kind];
  }
}

const isRing = ({ scene, ties, kinds }: Diagram) =>
  !scene.overview.periods[0] && [...eachTie(ties)].some(([, , kind]) => kinds[kind] === 'lattice');

function drawLines(context: CanvasRenderingContext2D, diagram: Diagram, viewport: Viewport): void {
  const [all, bends] = [[...eachTie(diagram.ties)], isRing(diagram)];
  for (const [index, kind] of diagram.kinds.entries()) {
    const ties = all.filter(([, , own]) => own === index);
    context.beginPath();
    for (const [from, to] of ties) {
      const via = bends && kind === 'lattice' ? bend(from, to, diagram.scene.overview.unit_length) : from;
      context.moveTo(...onScreen(viewport, from));
      context.quadraticCurveTo(...onScreen(viewport, via), ...onScreen(viewport, to));
    }
    Object.assign(context, {
      strokeStyle: TIE_STYLES[kind].colour,
      lineWidth: ties.length < 40 ? 1.75 : 1.1,
      globalAlpha: Math.min(0.9, Math.max(0.3, 9 / Math.sqrt(ties.length))),
    });
    context.setLineDash(TIE_STYLES[kind].dash);
    context.stroke();
  }
}

/** A disc's area grows with the person's degree, so that hubs stand out. */
function drawDiscs(context: CanvasRenderingContext2D, diagram: Diagram, viewport: Viewport): void {
  const { scene, tones, palette } = diagram;
  const { people, ties, unit_length, frame } = scene.overview;
  const side = Math.max(frame[2] - frame[0], frame[3] - frame[1]) * viewport.k;
  const room = isRing(diagram) ? unit_length * viewport.k : side / Math.sqrt(people) / 2;
  const radius = Math.min(7, Math.max(1.75, room / 3.5));
  const degrees = new Map<string, number>();
  for (const [from, to] of eachTie(diagram.ties))
    for (const end of [String(from), String(to)]) degrees.set(end, (degrees.get(end) ?? 0) + 1);
  Object.assign(context, { strokeStyle: NIGHT, lineWidth: radius / 3 });
  for (const [index, tone] of tones.entries()) {
    const style = palette[tone - 1];
    if (!style) continue;
    const [x = 0, y = 0] = scene.points.subarray(2 * index);
    const prominence = ((degrees.get(String([x, y])) ?? 0) * people) / (2 * ties || 1);
    const area = Math.max(style.size, Math.min(9, prominence)) - Math.max(0, 1 - prominence) / 2;
    context.beginPath();
    context.arc(...onScreen(viewport, [x, y]), radius * Math.sqrt(area), 0, 2 * Math.PI);
    context.fillStyle = style.colour;
    context.stroke();
    context.fill();
  }
}

export function drawDiagram(context: CanvasRenderingContext2D, diagram: Diagram, viewport: Viewport): void {
  const [left, top, right, bottom] = drawableBox(viewport, diagram.scene.overview.periods);
  context.save();
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.clip();
  drawLines(context, diagram, viewport);
  context.restore();
  drawDiscs(context, diagram, viewport);
}
