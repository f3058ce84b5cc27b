// What is drawn over the people: ties, letters, pins and names.

import type { MapPoint, Overview, Route, TieKind } from '../../wasm/sscn.js';
import { inOwnDirection, t } from '../language/words.js';
import { distance } from '../ui/format.js';
import { type Box, drawableBox, nearestImage, onScreen, type Viewport } from './geometry.js';
import { CITY_COLOURS, NIGHT, TIE_STYLES } from './palettes.js';

export interface Trail {
  points: MapPoint[];
  colour: string;
  dashed?: boolean;
  /** How many hops to draw, fractions included. */
  upTo?: number;
  /** Whether an envelope rides at its head. */
  carriesLetter?: boolean;
  /** Whether each hop bends, as a flight's path does. */
  arcs?: boolean;
  /** Makes it a thin line with a dot at its head, so that hundreds can be drawn. */
  opacity?: number;
  /** Moves it aside by this many CSS pixels. */
  shift?: number;
}

export interface Pin {
  at: MapPoint;
  shape: 'dot' | 'ring' | 'target' | 'cross' | 'small cross';
  label?: string;
  colour?: string;
}

export interface Spoke {
  from: MapPoint;
  to: MapPoint;
  kind: TieKind;
}

export interface Marks {
  trails?: Trail[];
  pins?: Pin[];
  spokes?: Spoke[];
  /** Each mover's old and new home, as x₁, y₁, x₂, y₂. */
  moves?: Float32Array;
  /** Many letters at once, which are brightest where they share their way. */
  routes?: Route[];
  /** The side of a cell, then x, y and city of each. */
  cells?: Float32Array;
  /** What to write under each of the largest cities' names, in place of its population. `false` hides the names. */
  cityNotes?: string[] | false;
}

export const FONT = 'Inter, system-ui, sans-serif';
/** In CSS pixels. */
const SMALLEST_WITH_SCALE = 160;
const BEND = 0.5;
const WHITE = '#ffffff';
const FAINT = '#d5dbef';

const overlap = (a: DOMRect, b: DOMRect) =>
  a.left < b.right && a.right > b.left && a.top < b.bottom && a.bottom > b.top;

/** Whether a name could stand in this box, within the view and clear of all that is there. */
export const hasRoom = (box: DOMRect, { width, height }: Viewport, taken: DOMRect[]) =>
  box.left >= 0 &&
  box.top >= 0 &&
  box.right <= width &&
  box.bottom <= height &&
  !taken.some((other) => overlap(box, other));

export class Overlay {
  private readonly drawable: Box;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly viewport: Viewport,
    private readonly overview: Pick<Overview, 'periods' | 'unit' | 'unit_length' | 'cities'>,
    /** Where something already stands, so that no name overlaps it. */
    private readonly taken: DOMRect[],
  ) {
    context.setTransform(viewport.pixelRatio, 0, 0, viewport.pixelRatio, 0, 0);
    this.drawable = drawableBox(viewport, overview.periods);
    context.lineJoin = context.lineCap = 'round';
  }

  /** `ties` holds x₁, y₁, x₂, y₂ and an index into `kinds` for each tie. */
  drawTies(ties: Float32Array, kinds: TieKind[]): void {
    const { context, viewport } = this;
    const long = viewport.zoom < 2 ? Infinity : Math.min(viewport.width, viewport.height) / 2;
    for (const [kindIndex, kind] of kinds.entries()) {
      // A few shortcuts among thousands of ties are what there is to see.
      const peers = ties.filter((own, index) => index % 5 === 4 && (kind !== 'shortcut' || own === kindIndex));
      const strength = Math.min(0.7, (kind === 'shortcut' ? 12 : 22) / Math.sqrt(peers.length));
      for (const wantsLong of [true, false]) {
        context.beginPath();
        for (let start = 0; start < ties.length; start += 5) {
          const [x1 = 0, y1 = 0, x2 = 0, y2 = 0, own] = ties.subarray(start, start + 5);
          if (own === kindIndex && Math.hypot(x2 - x1, y2 - y1) * viewport.k > long === wantsLong)
            this.segment([x1, y1], [x2, y2]);
        }
        // Ties that leave the view would otherwise bury those within it.
        this.stroke(
          TIE_STYLES[kind].colour,
          1,
          wantsLong ? strength / 4 : strength,
          wantsLong ? [] : TIE_STYLES[kind].dash,
        );
      }
    }
  }

  drawMarks({ trails = [], pins = [], spokes = [], cells, moves, routes = [], cityNotes }: Marks): void {
    for (const route of routes) this.drawRoute(route);
    if (moves) this.drawMoves(moves, trails.length ? 0.3 : 0.65);
    if (cells) this.drawCells(cells);
    for (const [kind, { colour, dash }] of Object.entries(TIE_STYLES)) {
      this.context.beginPath();
      for (const spoke of spokes) if (spoke.kind === kind) this.hop(spoke.from, spoke.to);
      this.stroke(colour, spokes.length > 60 ? 1 : 1.75, Math.min(0.95, 7 / Math.sqrt(spokes.length)), dash);
    }
    const envelopes = trails.flatMap((trail) => {
      const { shift = 0, carriesLetter, colour } = trail;
      this.context.translate(shift, -shift);
      const head = this.drawTrail(trail);
      this.context.translate(-shift, shift);
      const at: MapPoint | undefined = head && [head[0] + 2 * shift, head[1] - 2 * shift];
      return at && carriesLetter ? [{ at, colour }] : [];
    });
    this.taken.push(...envelopes.map(({ at: [x, y] }) => new DOMRect(x - 12, y - 9, 24, 18)));
    for (const pin of pins) this.drawPin(pin);
    if (this.viewport.width > SMALLEST_WITH_SCALE) this.drawScale();
    for (const { at, label, colour } of pins)
      if (label) this.write([label], onScreen(this.viewport, at), 16, colour ?? WHITE);
    if (cityNotes !== false) this.nameCities(cityNotes);
    for (const { at, colour } of envelopes) this.drawEnvelope(at, colour);
  }

  /** The size of small text. It grows on a projector. */
  get em(): number {
    return Math.min(20, Math.max(12, this.viewport.width / 72));
  }

  /** A bar of a round length in the bottom right corner. */
  private drawScale(): void {
    const { context, viewport, overview, em } = this;
    const pixelsPerUnit = viewport.k * overview.unit_length;
    const longest = Math.min(7 * em, viewport.width / 4) / pixelsPerUnit;
    const power = 10 ** Math.floor(Math.log10(longest));
    const length = power * ([5, 2].find((lead) => lead * power <= longest) ?? 1);
    const [right, bottom] = [viewport.width - 12, viewport.height - 10];
    const left = right - length * pixelsPerUnit;
    context.beginPath();
    for (const [x, y] of [
      [left, bottom - 4],
      [left, bottom],
      [right, bottom],
      [right, bottom - 4],
    ] as const)
      context.lineTo(x, y);
    this.strokeBoldly(FAINT, 1.25);
    Object.assign(context, {
      font: `${em}px ${FONT}`,
      fillStyle: FAINT,
      textAlign: 'right',
      textBaseline: 'bottom',
      strokeStyle: NIGHT,
      lineWidth: 3,
    });
    for (const paint of ['strokeText', 'fillText'] as const)
      context[paint](inOwnDirection(distance(length, overview.unit)), right, bottom - 5);
    this.taken.push(new DOMRect(right - 7 * em, bottom - 2 * em, 8 * em, 3 * em));
  }

  private drawRoute({ outcome, points }: Route): void {
    this.context.beginPath();
    for (const [index, to] of points.slice(1).entries()) this.hop(points[index] ?? to, to);
    this.stroke(outcome === 'delivered' ? '#fff3c4' : '#ff8072', 1.25, 0.13);
  }

  /** An arc from each old home to the new one, where a dot stands. */
  private drawMoves(moves: Float32Array, opacity: number): void {
    const { context, viewport } = this;
    const ends = Array.from({ length: moves.length / 2 }, (_, end) =>
      onScreen(viewport, [moves[2 * end] ?? 0, moves[2 * end + 1] ?? 0]),
    );
    const { colour } = TIE_STYLES.relocation;
    for (let move = 0; move < ends.length; move += 2) {
      const [[x1, y1] = [0, 0], [x2, y2] = [0, 0]] = ends.slice(move, move + 2);
      context.beginPath();
      context.moveTo(x1, y1);
      context.quadraticCurveTo((x1 + x2) / 2 + (y2 - y1) / 6, (y1 + y2) / 2 - (x2 - x1) / 6, x2, y2);
      this.circle([x2, y2], 1.25);
      this.stroke(colour, 1, opacity);
    }
  }

  /** Adds a line to the path, cut to the view: dashing one that runs far beyond it is very slow. */
  private segment(from: MapPoint, to: MapPoint): void {
    const [[x1, y1], [x2, y2]] = [onScreen(this.viewport, from), onScreen(this.viewport, to)];
    let [enters, leaves] = [0, 1];
    const [left, top, right, bottom] = this.drawable;
    for (const [start, change, low, high] of [
      [x1, x2 - x1, left, right],
      [y1, y2 - y1, top, bottom],
    ] as const) {
      const [a, b] = [(low - start) / change, (high - start) / change];
      [enters, leaves] = [Math.max(enters, Math.min(a, b)), Math.min(leaves, Math.max(a, b))];
    }
    if (!(enters <= leaves)) return;
    this.context.moveTo(x1 + enters * (x2 - x1), y1 + enters * (y2 - y1));
    this.context.lineTo(x1 + leaves * (x2 - x1), y1 + leaves * (y2 - y1));
  }

  /** Adds a share of a hop, which may leave by one edge of the map and come in by the other. Returns where it ends. */
  private hop(from: MapPoint, to: MapPoint, share = 1): MapPoint {
    const { periods } = this.overview;
    const image = nearestImage(to, from, periods);
    const end: MapPoint = [from[0] + share * (image[0] - from[0]), from[1] + share * (image[1] - from[1])];
    const shifted = ([x, y]: MapPoint): MapPoint => [x + to[0] - image[0], y + to[1] - image[1]];
    this.segment(from, end);
    if (image[0] !== to[0] || image[1] !== to[1]) this.segment(shifted(from), shifted(end));
    return share > 0.5 ? shifted(end) : end;
  }

  private stroke(colour: string, width: number, opacity = 1, dash: number[] = []): void {
    Object.assign(this.context, { strokeStyle: colour, lineWidth: width, globalAlpha: opacity });
    this.context.setLineDash(dash);
    this.context.stroke();
    this.context.globalAlpha = 1;
  }

  /** Strokes with a dark edge, so that it shows over the brightest city. */
  private strokeBoldly(colour: string, width: number, dash: number[] = []): void {
    this.stroke(NIGHT, width + 2.5, 0.75, dash);
    this.stroke(colour, width, 1, dash);
  }

  private circle([x, y]: MapPoint, radius: number): void {
    this.context.moveTo(x + radius, y);
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
  }

  private fill(colour: string): void {
    this.stroke(NIGHT, 2);
    this.context.fillStyle = colour;
    this.context.fill();
  }

  /** Adds a share of a bent hop, in pieces that can each be cut to the view. Returns where it ends. */
  private arc([x1, y1]: MapPoint, [x2, y2]: MapPoint, share: number): MapPoint {
    const [dx, dy] = [x2 - x1, y2 - y1];
    const along = (done: number): MapPoint => {
      const lift = (dx < 0 ? -BEND : BEND) * done * (1 - done);
      return [x1 + done * dx + lift * dy, y1 + done * dy - lift * dx];
    };
    const pieces = Math.min(32, Math.ceil(Math.sqrt(Math.hypot(dx, dy) * this.viewport.k)));
    for (let piece = 0; piece < pieces; piece++)
      this.segment(along((share * piece) / pieces), along((share * (piece + 1)) / pieces));
    return along(share);
  }

  private drawTrail({ points, colour, dashed, upTo = points.length - 1, arcs, opacity }: Trail): MapPoint | undefined {
    const { context, viewport } = this;
    let head = points[0];
    context.beginPath();
    for (const [index, from] of points.slice(0, Math.ceil(upTo)).entries())
      head = this[arcs ? 'arc' : 'hop'](from, points[index + 1] ?? from, Math.min(1, upTo - index));
    if (opacity) this.stroke(colour, 1, opacity);
    else this.strokeBoldly(colour, dashed ? 1.75 : 2.25, dashed ? [5, 6] : []);
    context.beginPath();
    for (const point of opacity && head ? [head] : points.slice(0, Math.floor(upTo) + 1))
      this.circle(onScreen(viewport, point), dashed || opacity ? 2 : 2.75);
    this.fill(colour);
    return head && onScreen(viewport, head);
  }

  private drawEnvelope([x, y]: MapPoint, colour: string): void {
    const { context } = this;
    context.beginPath();
    context.roundRect(x - 11, y - 8, 22, 16, 3);
    this.fill(colour);
    context.beginPath();
    for (const [dx, dy] of [
      [-9, -6],
      [0, 2],
      [9, -6],
    ] as const)
      context.lineTo(x + dx, y + dy);
    this.stroke(NIGHT, 1.5);
  }

  private drawPin({ at, shape, colour = WHITE }: Pin): void {
    const { context } = this;
    const [x, y] = onScreen(this.viewport, at);
    context.beginPath();
    const arm = shape === 'cross' ? 7 : 3;
    if (shape === 'cross' || shape === 'small cross') {
      for (const lean of [arm, -arm]) {
        context.moveTo(x - arm, y - lean);
        context.lineTo(x + arm, y + lean);
      }
    } else for (const radius of { dot: [3.5], ring: [7], target: [5, 11] }[shape]) this.circle([x, y], radius);
    if (shape === 'dot') this.fill(colour);
    else this.strokeBoldly(colour, shape === 'cross' ? 3 : shape === 'small cross' ? 1.5 : 2);
  }

  private drawCells(cells: Float32Array): void {
    const side = (cells[0] ?? 0) * this.viewport.k;
    for (let start = 1; start < cells.length; start += 3) {
      const [mapX = 0, mapY = 0, city = 0] = cells.subarray(start, start + 3);
      const [x, y] = onScreen(this.viewport, [mapX, mapY]);
      this.context.beginPath();
      this.context.rect(x - side / 2, y - side / 2, side, side);
      this.stroke(CITY_COLOURS[city - 1] ?? WHITE, 1, 0.8);
    }
  }

  private nameCities(notes: string[] | undefined): void {
    // On a small map the populations would hide the country.
    const lines = this.viewport.height < 300 ? 1 : 2;
    for (const { rank, size, at, radius } of this.overview.cities) {
      const [colour, gap] = [CITY_COLOURS[rank - 1], radius * this.viewport.k];
      const note = notes?.[rank - 1] ?? t('count-people', { people: size });
      if (colour && gap < this.viewport.width)
        this.write(
          [t('city', { rank }), note].slice(0, lines),
          onScreen(this.viewport, at),
          Math.min(gap, 140) + 12,
          colour,
        );
    }
  }

  /** Writes beside a point, on the first side where there is room. */
  private write(lines: string[], [x, y]: MapPoint, gap: number, colour: string): void {
    const { context, viewport, em } = this;
    const fonts = [`650 ${em + (lines.length > 1 ? 3 : 1)}px ${FONT}`, `${em}px ${FONT}`];
    const widths = lines.map((line, index) => Object.assign(context, { font: fonts[index] }).measureText(line).width);
    const [width, height] = [Math.max(...widths) + 12, lines.length * (em + 4) + 6];
    const sides = [
      [-width / 2, -gap - height],
      [-width / 2, gap],
      [gap, -height / 2],
      [-gap - width, -height / 2],
    ] as const;
    const box = sides
      .map(([dx, dy]) => new DOMRect(x + dx, y + dy, width, height))
      .find((side) => hasRoom(side, viewport, this.taken));
    if (!box) return;
    this.taken.push(box, new DOMRect(x - 12, y - 12, 24, 24));
    context.beginPath();
    context.roundRect(box.x, box.y, width, height, 6);
    context.fillStyle = `${NIGHT}b8`;
    context.fill();
    for (const [index, line] of lines.entries()) {
      Object.assign(context, {
        font: fonts[index],
        fillStyle: index ? FAINT : colour,
        textAlign: 'center',
        textBaseline: 'middle',
      });
      context.fillText(inOwnDirection(line), box.x + width / 2, box.y + 4 + (em + 4) * (index + 0.5));
    }
  }
}
