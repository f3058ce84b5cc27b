import * as Plot from '@observablehq/plot';
import { colourOf, dashOf, hasDots, hasLine, INK, symbolOf } from './series-style.js';
import { fittingSize, widthOf } from './text.js';
import type { TranslatedChart as Chart, TranslatedSeries as Series } from './translated.js';

/** The key is drawn inside the picture, so that a saved chart has it too. Gives its marks and its height. */
export function legend(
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

  const rowHeight = fontSize + 7;
  let [x, y] = [0, rowHeight / 2];
  const marks = [...entries, ...stretches].flatMap((series) => {
    const length = 32 + widthOf(series.label, fontSize);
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
      Plot.text([series.label], {
        ...place(left + 30, y),
        lineAnchor: 'middle',
        fill: INK,
        fontSize: fittingSize(series.label, fontSize, width - 32),
      }),
    ];
  });
  return [marks, y + rowHeight / 2];
}
