// Scales and their ticks.
import type * as Plot from '@observablehq/plot';
import type { TranslatedAxis as Axis } from './translated.js';

export function tickText(value: number, axis: Axis): string {
  if (axis.categories.length) return axis.categories[value] ?? '';
  if (axis.scale === 'log' && value < 0.001 && Number.isInteger(Number(Math.log10(value).toFixed(9))))
    return `10⁻${[...String(-Math.round(Math.log10(value)))].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('')}`;
  return value
    .toLocaleString(axis.locale, {
      maximumSignificantDigits: 6,
      style: axis.scale === 'percent' ? 'percent' : 'decimal',
    })
    .replace('-', '−');
}

export const axisOptions = (axis: Axis) => ({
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
    sets.find((set) => set.length >= (high / low > 150 ? 2 : 3)) ??
    [low, high].map((end) => Number(end.toPrecision(3)));
  return ticks.filter((_, index) => index % Math.ceil(ticks.length / most) === 0);
}

export function scaleOf(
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
