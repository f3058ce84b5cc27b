// Plot's marks for series, maps and guides.
import * as Plot from '@observablehq/plot';
import type { Datum } from '../../wasm/sscn.js';
import { tickText } from './axes.js';
import { colourOf, dashOf, FAINT, hasDots, hasLine, INK, symbolOf } from './series-style.js';
import type { TranslatedChart as Chart, TranslatedSeries as Series } from './translated.js';

/** Drops a long tail that is too low to see and would squeeze the rest. A short one stays: text may quote its end. */
export function trimmed(series: Series): Series {
  if (series.mark !== 'histogram' && series.mark !== 'overlay') return series;
  const top = Math.max(...series.points.map(({ y }) => y));
  const kept = series.points.findLastIndex(({ y }) => y > top / 200) + 2;
  return series.points.length <= 1.25 * kept ? series : { ...series, points: series.points.slice(0, kept) };
}

export function marksOf(series: Series, chart: Chart): Plot.Markish[] {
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
export function mapMarks(chart: Chart): Plot.Markish[] {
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

export function guideMarks({ guides }: Chart): Plot.Markish[] {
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
