// Draws any of the core's charts with Observable Plot. This file and Plot are loaded on demand.
import * as Plot from '@observablehq/plot';
import type { Axis, Chart, Datum, Series } from '../../wasm/sscn.js';

const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'cross', 'wye', 'circle', 'star'] as const;
const DASHES = ['', '', '7 3', '2 3', '9 3 2 3', '4 4', '', ''];
const FIT_DASH = '5 5';
const [INK, FAINT] = ['var(--ink)', 'var(--ink-soft)'];

const colourOf = ({ tone }: Series) => `var(--tone-${tone})`;
const symbolOf = ({ tone, mark }: Series) => (mark === 'cells' ? 'square' : (SYMBOLS[tone] ?? 'circle'));
const hasDots = ({ mark }: Series) => ['dots', 'joined', 'overlay', 'cells'].includes(mark);
const hasLine = ({ mark }: Series) => ['line', 'joined', 'fit', 'histogram', 'overlay'].includes(mark);

/** Lines without symbols differ in dash as well as in colour. */
function dashOf(series: Series, chart: Chart): string {
  if (series.mark === 'fit') return FIT_DASH;
  const plain = chart.series.filter(({ mark }) => mark === 'line' || mark === 'histogram');
  return plain.indexOf(series) > 0 ? (DASHES[plain.indexOf(series) + 1] ?? '') : '';
}

function tickText(value: number, axis: Axis): string {
  if (axis.categories.length) return axis.categories[value] ?? '';
  if (axis.scale === 'log' && value < 0.001 && Number.isInteger(Number(Math.log10(value).toFixed(9))))
    return `10⁻${[...String(-Math.round(Math.log10(value)))].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('')}`;
  return value
    .toLocaleString('en', { maximumSignificantDigits: 6, style: axis.scale === 'percent' ? 'percent' : 'decimal' })
    .replace('-', '−');
}

const axisOptions = (axis: Axis) => ({
  label: null,
  tickSize: 0,
  tickPadding: 8,
  text: (value: number) => tickText(value, axis),
});

/** The roundest set of ticks that gives a logarithmic axis at least three. */
function logTicks([low, high]: [number, number], most: number): number[] {
  const powers = Array.from(
    { length: Math.ceil(Math.log10(high)) - Math.floor(Math.log10(low)) + 1 },
    (_, index) => Math.floor(Math.log10(low)) + index,
  );
  const sets = [
    [1],
    [1, 2, 5],
    [1, 2, 3, 4, 5, 6, 7, 8, 9],
    Array.from({ length: 90 }, (_, index) => 1 + index / 10),
  ].map((leads) =>
    powers
      .flatMap((power) => leads.map((lead) => Number((lead * 10 ** power).toPrecision(3))))
      .filter((tick) => tick >= low && tick <= high),
  );
  const ticks =
    sets.find((set) => set.length >= (high / low > 150 ? 2 : 3)) ?? [low, high].map((end) => Number(end.toPrecision(3)));
  return ticks.filter((_, index) => index % Math.ceil(ticks.length / most) === 0);
}

function scaleOf(
  axis: Axis,
  values: number[],
  fromZero: boolean,
  room: number,
): Plot.ScaleOptions & { ticks?: number | number[] } {
  const count = axis.categories.length;
  if (count) return { domain: [-0.5, count - 0.5], ticks: axis.categories.map((_, index) => index) };
  const shown = axis.scale === 'log' ? values.filter((value) => value > 0) : values;
  const [low, high] = shown.reduce(
    ([low, high], value) => [Math.min(low, value), Math.max(high, value)],
    [fromZero ? 0 : Infinity, -Infinity],
  );
  if (axis.scale !== 'log') return { domain: high > low ? [low, high] : [low, low + 1], nice: fromZero, ticks: room };
  const domain: [number, number] =
    high > low ? [low / (high / low) ** 0.04, high * (high / low) ** 0.04] : [low / 2, high * 2];
  return { type: 'log', domain, ticks: logTicks(domain, room + 3) };
}

/** Drops the ends of a distribution that are too low to see, which would squeeze the rest. */
function trimmed(series: Series): Series {
  if (series.mark !== 'histogram' && series.mark !== 'overlay') return series;
  const top = Math.max(...series.points.map(({ y }) => y));
  const last = series.points.findLastIndex(({ y }) => y > top / 200);
  return { ...series, points: series.points.slice(0, last + 2) };
}

function marksOf(series: Series, chart: Chart): Plot.Markish[] {
  const { points, mark } = series;
  const colour = colourOf(series);
  const range = (field: 'interval' | 'band') => {
    const floor = chart.y.scale === 'log' ? 0 : -Infinity;
    const data = points.filter((datum) => (datum[field]?.[0] ?? floor) > floor);
    return [
      data,
      { x: 'x', y1: (datum: Datum) => datum[field]?.[0], y2: (datum: Datum) => datum[field]?.[1], clip: true },
    ] as const;
  };
  const [[banded, band], [uncertain, interval]] = [range('band'), range('interval')];
  const isCurve = !chart.x.categories.length && hasLine(series);
  const bandMark = isCurve
    ? Plot.areaY(banded, { ...band, fill: colour, fillOpacity: 0.16 })
    : Plot.ruleX(banded, { ...band, stroke: mark === 'bars' ? FAINT : colour, strokeOpacity: 0.3, strokeWidth: 9 });
  const bar = { x1: ({ x }: Datum) => x - 0.32, x2: ({ x }: Datum) => x + 0.32, y: 'y', fill: colour, ry2: 3 };
  const top = ({ y, interval, band }: Datum) => Math.max(y, interval?.[1] ?? y, band?.[1] ?? y);
  return [
    mark === 'bars' ? Plot.rectY(points, bar) : null,
    mark === 'bars'
      ? Plot.text(points, {
          x: 'x',
          y: top,
          text: ({ y }: Datum) => tickText(Number(y.toPrecision(3)), chart.y),
          dy: -10,
          fill: INK,
          fontWeight: 600,
        })
      : null,
    bandMark,
    mark === 'line'
      ? Plot.areaY(uncertain, { ...interval, fill: colour, fillOpacity: 0.16 })
      : Plot.ruleX(uncertain, { ...interval, stroke: mark === 'bars' ? INK : colour, strokeWidth: 1.5 }),
    mark === 'histogram' ? Plot.areaY(points, { x: 'x', y: 'y', fill: colour, fillOpacity: 0.08 }) : null,
    hasLine(series)
      ? Plot.line(points, {
          x: 'x',
          y: 'y',
          stroke: colour,
          strokeWidth: mark === 'fit' || mark === 'overlay' ? 1.5 : 2.25,
          strokeDasharray: dashOf(series, chart),
          clip: true,
        })
      : null,
    hasDots(series) && mark !== 'cells'
      ? Plot.dot(points, {
          x: 'x',
          y: 'y',
          fill: colour,
          symbol: symbolOf(series),
          r: points.length === 1 ? 6.5 : points.length > 20 ? 2.75 : 4,
        })
      : null,
  ];
}

/** A map's squares, with the three largest cities named beside them. */
function mapMarks(chart: Chart): Plot.Markish[] {
  const columns = [...new Set(chart.series.flatMap(({ points }) => points.map(({ x }) => x)))].sort((a, b) => a - b);
  const half = Math.min(...columns.slice(1).map((x, index) => x - (columns[index] ?? 0)), 1e3) / 2;
  const square = {
    x1: ({ x }: Datum) => x - half,
    x2: ({ x }: Datum) => x + half,
    y1: ({ y }: Datum) => y - half,
    y2: ({ y }: Datum) => y + half,
    shapeRendering: 'crispEdges',
  };
  const names = chart.series
    .slice(0, 3)
    .flatMap(({ label, points }) => points.slice(-1).map(({ x, y }) => ({ x, y, label })));
  return [
    ...chart.series.map((series) => Plot.rect(series.points, { ...square, fill: colourOf(series) })),
    Plot.text(names, { x: 'x', y: 'y', text: 'label', dy: -12, fill: INK, stroke: 'var(--card)', fontWeight: 600 }),
  ];
}

function guideMarks({ guides }: Chart): Plot.Markish[] {
  const [lines, stretches] = [
    guides.filter(({ from, to }) => from === to),
    guides.filter(({ from, to }) => from !== to),
  ];
  return [
    Plot.rectX(stretches, { x1: 'from', x2: 'to', fill: 'var(--tone-2)', fillOpacity: 0.14 }),
    Plot.ruleX(lines, { x: 'from', stroke: FAINT, strokeDasharray: '2 3' }),
    // Staggered, as guides can stand very close together.
    ...lines.map((line, index) =>
      Plot.text([line], {
        x: 'from',
        text: 'label',
        frameAnchor: 'bottom',
        textAnchor: 'end',
        dx: -3,
        dy: -6 - 15 * index,
        fill: INK,
        stroke: 'var(--card)',
      }),
    ),
  ];
}

/** The key is drawn inside the picture, so that a saved chart has it too. Gives its marks and its height. */
function legend(
  chart: Chart,
  width: number,
  fontSize: number,
  place: (x: number, y: number) => object,
): [Plot.Markish[], number] {
  const entries = chart.series.filter(
    ({ label, points }, index, all) => points.length && all.findIndex((other) => other.label === label) === index,
  );
  const stretches = chart.guides
    .filter(({ from, to }) => from !== to)
    .map(({ label }): Series => ({ label, mark: 'cells', tone: 2, points: [] }));
  if (entries.length + stretches.length < 2) return [[], 0];
  const ruler = Object.assign(document.createElement('canvas').getContext('2d') ?? {}, {
    font: `${fontSize}px Inter, system-ui, sans-serif`,
  }) as Partial<CanvasRenderingContext2D>;
  const rowHeight = fontSize + 7;
  let [x, y] = [0, rowHeight / 2];
  const marks = [...entries, ...stretches].flatMap((series) => {
    const length = 32 + (ruler.measureText?.(series.label).width ?? series.label.length * fontSize);
    if (x > 0 && x + length > width) [x, y] = [0, y + rowHeight];
    const [colour, left] = [colourOf(series), x];
    x += length + 12;
    const line = {
      ...place(left + 1, y),
      length: 24,
      rotate: 90,
      anchor: 'start',
      shape: 'spike',
      r: 0,
      fill: 'none',
      stroke: colour,
      strokeWidth: 2,
      strokeDasharray: dashOf(series, chart),
    } as const;
    return [
      hasLine(series)
        ? Plot.vector([0], {
            ...line,
            shape: {
              draw: (path, span) => {
                path.moveTo(0, 0);
                path.lineTo(0, -span);
              },
            },
          })
        : null,
      hasDots(series)
        ? Plot.dot([0], {
            ...place(left + 13, y),
            fill: colour,
            fillOpacity: stretches.includes(series) ? 0.3 : 1,
            symbol: symbolOf(series),
            r: 4.5,
          })
        : null,
      Plot.text([series.label], { ...place(left + 30, y), lineAnchor: 'middle', fill: INK }),
    ];
  });
  return [marks, y + rowHeight / 2];
}

/** A pure function from a chart to a picture. Colours are the page's CSS variables. */
export function draw(whole: Chart, room: number): SVGSVGElement {
  const chart = { ...whole, series: whole.series.map(trimmed) };
  const isMap = chart.series.some(({ mark }) => mark === 'cells');
  const width = isMap ? Math.min(room, 560) : room;
  const fontSize = width < 400 ? 12 : width < 700 ? 13 : 15;
  const measured = chart.series.filter(({ mark }) => mark !== 'fit').flatMap(({ points }) => points);
  const levels = chart.series
    .filter(({ mark, points }) => mark === 'fit' && points[0]?.y === points[1]?.y)
    .flatMap(({ points }) => points);
  const ys = [...measured, ...levels].flatMap(({ y, interval, band }) => [y, ...(interval ?? []), ...(band ?? [])]);
  const hasBars = chart.series.some(({ mark }) => mark === 'bars');
  const x = scaleOf(
    chart.x,
    measured.map(({ x }) => x),
    false,
    Math.max(3, Math.round(width / 120)),
  );
  const y = scaleOf(chart.y, hasBars ? ys.map((value) => value * 1.08) : ys, !isMap && chart.y.scale !== 'log', 5);

  const [marginLeft, marginRight] = [4.2 * fontSize, 1.2 * fontSize];
  const slot = (width - marginLeft - marginRight) / (chart.x.categories.length || 1);
  const slanted = chart.x.categories.some((name) => name.length * fontSize * 0.58 > slot);
  const marginBottom = (slanted ? 6.2 : 3.6) * fontSize;
  // The key's height decides the top margin, which its marks are placed from, so it is laid out twice.
  const titleHeight = 2 * fontSize;
  const marginTop = titleHeight + legend(chart, width, fontSize, () => ({}))[1] + 2.4 * fontSize;
  const fromCorner = (left: number, top: number) =>
    ({ frameAnchor: 'top-left', dx: left - marginLeft, dy: top - marginTop }) as const;
  const [key] = legend(chart, width, fontSize, (left, top) => fromCorner(left, top + titleHeight));

  const picture = Plot.plot({
    width,
    ...(isMap
      ? { aspectRatio: 1, inset: 16 }
      : {
          height: Math.round(marginTop + marginBottom + Math.min(320, Math.max(170, width * 0.48))),
          insetLeft: 6,
          insetRight: 6,
        }),
    marginLeft,
    marginRight,
    marginTop,
    marginBottom,
    figure: false,
    x,
    y,
    marks: [
      Plot.gridY({ ticks: y.ticks, stroke: 'var(--line)', strokeOpacity: 1 }),
      Plot.axisX({ ...axisOptions(chart.x), ticks: x.ticks, tickRotate: slanted ? -24 : 0 }),
      Plot.axisY({ ...axisOptions(chart.y), ticks: y.ticks }),
      Plot.frame({ anchor: 'bottom', stroke: FAINT }),
      ...guideMarks(chart),
      ...(isMap ? mapMarks(chart) : chart.series.flatMap((series) => marksOf(series, chart))),
      Plot.text([chart.title], { ...fromCorner(0, 2), fill: INK, fontSize: fontSize + 2, fontWeight: 650 }),
      Plot.text([`↑ ${chart.y.label}`], { ...fromCorner(0, marginTop - 1.8 * fontSize), fill: FAINT }),
      Plot.text([chart.x.label], { frameAnchor: 'bottom', dy: marginBottom - 0.4 * fontSize, fill: FAINT }),
      ...key,
    ],
  }) as SVGSVGElement;
  // A strict Content-Security-Policy forbids the style element, and the page's own sheet covers it.
  picture.querySelector('style')?.remove();
  for (const group of picture.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  const attributes = {
    role: 'img',
    'aria-label': `${chart.title}: ${chart.y.label} against ${chart.x.label}`,
    'font-size': fontSize,
    'font-family': 'Inter, system-ui, sans-serif',
    fill: FAINT,
  };
  for (const [name, value] of Object.entries(attributes)) picture.setAttribute(name, String(value));
  return picture;
}
