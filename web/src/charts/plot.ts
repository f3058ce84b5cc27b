// Draws any of the core's charts with Observable Plot. This file and Plot are loaded on demand.
import * as Plot from '@observablehq/plot';

import { axisOptions, scaleOf } from './axes.js';
import { legend } from './legend.js';
import { guideMarks, mapMarks, marksOf, trimmed } from './marks.js';
import { FAINT, INK } from './series-style.js';
import { fittingSize, linesOf, widthOf } from './text.js';
import type { TranslatedChart } from './translated.js';

/** Of names that are too long for their place on an axis, in degrees. */
const SLANT = 24;

/** A pure function from a chart to a picture. Colours are the page's CSS variables. */
export function draw(whole: TranslatedChart, room: number, tallest = Infinity, fills = false): SVGSVGElement {
  const chart = { ...whole, series: whole.series.map(trimmed) };
  const isMap = chart.series.some(({ mark }) => mark === 'cells');
  const width = isMap ? Math.min(room, 560, Math.max(300, tallest)) : room;
  const fontSize = width < 400 || tallest < 300 ? 12 : width < 560 ? 13 : 15;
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
  const slanted = chart.x.categories.some((name) => widthOf(name, fontSize) > slot - 4);
  const longest = Math.max(0, ...chart.x.categories.map((name) => widthOf(name, fontSize)));
  const marginBottom = 3.6 * fontSize + (slanted ? longest * Math.sin((SLANT * Math.PI) / 180) : 0);
  const title = linesOf(chart.title, width, fontSize + 2, 650);
  // The key's height decides the top margin, which its marks are placed from, so it is laid out twice.
  const titleHeight = 2 * fontSize + (title.length - 1) * 1.2 * (fontSize + 2);
  const marginTop = titleHeight + legend(chart, width, fontSize, () => ({}))[1] + 2.4 * fontSize;
  const fromCorner = (left: number, top: number) =>
    ({ frameAnchor: 'top-left', dx: left - marginLeft, dy: top - marginTop }) as const;
  const [key] = legend(chart, width, fontSize, (left, top) => fromCorner(left, top + titleHeight));

  const picture = Plot.plot({
    width,
    ...(isMap
      ? { aspectRatio: 1, inset: 16 }
      : {
          height: Math.round(
            marginTop +
              marginBottom +
              Math.max(
                70,
                Math.min(
                  fills ? width : Math.min(340, Math.max(190, width * 0.55)),
                  tallest - marginTop - marginBottom,
                ),
              ),
          ),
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
      Plot.axisX({ ...axisOptions(chart.x), ticks: x.ticks, tickRotate: slanted ? -SLANT : 0 }),
      Plot.axisY({ ...axisOptions(chart.y), ticks: y.ticks }),
      Plot.frame({ anchor: 'bottom', stroke: FAINT }),
      ...guideMarks(chart),
      ...(isMap ? mapMarks(chart) : chart.series.flatMap((series) => marksOf(series, chart))),
      Plot.text([title.join('\n')], {
        lineHeight: 1.2,
        ...fromCorner(0, 2),
        fill: INK,
        fontSize: fontSize + 2,
        fontWeight: 650,
      }),
      Plot.text([`↑ ${chart.y.label}`], {
        ...fromCorner(0, marginTop - 1.8 * fontSize),
        fill: FAINT,
        fontSize: fittingSize(`↑ ${chart.y.label}`, fontSize, width),
      }),
      Plot.text([chart.x.label], {
        frameAnchor: 'bottom',
        dy: marginBottom - 0.4 * fontSize,
        fill: FAINT,
        fontSize: fittingSize(chart.x.label, fontSize, width - marginLeft),
      }),
      ...key,
    ],
  }) as SVGSVGElement;
  // A strict Content-Security-Policy forbids the style element, and the page's own sheet covers it.
  picture.querySelector('style')?.remove();
  for (const group of picture.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  const attributes = {
    role: 'img',
    'aria-label': chart.description,
    'font-size': fontSize,
    'font-family': 'Inter, system-ui, sans-serif',
    fill: FAINT,
  };
  for (const [name, value] of Object.entries(attributes)) picture.setAttribute(name, String(value));
  return picture;
}
