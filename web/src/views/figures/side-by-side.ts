// Bar charts over the same categories, as one table with a row for each category.

import type { Chart, Figure } from '../../../wasm/sscn.js';
import { say } from '../../language/words.js';
import { percent, significant } from '../../ui/format.js';
import { html } from '../../ui/html.js';
import { dataTable } from '../../ui/table.js';

const FEWEST_COLUMNS = 4;

export const isTableLike = ({ charts }: Figure) =>
  charts.length >= FEWEST_COLUMNS &&
  charts.every(
    ({ x, series }) => series[0]?.mark === 'bars' && String(x.categories) === String(charts[0]?.x.categories),
  );

function cell({ series: [series], y }: Chart, row: number) {
  const { points = [], tone = 0 } = series ?? {};
  const value = points.find(({ x }) => x === row)?.y;
  const full = y.scale === 'percent' ? 1 : Math.max(...points.map(({ y }) => y));
  return html`
    ${y.scale === 'percent' ? percent(value) : significant(value)}
    <svg aria-hidden="true">
      <rect width="${(100 * (value ?? 0)) / (full || 1)}%" height="100%" rx="2" fill="var(--tone-${tone})" />
    </svg>
  `;
}

export function sideBySide({ title, charts }: Figure) {
  const { label = '', categories = [] } = charts[0]?.x ?? {};
  const rows = categories.map((name, row) => [say(name), ...charts.map((chart) => cell(chart, row))]);
  const head = [label, ...charts.map(({ title }) => title)].map(say);
  return html`<div class="side-by-side">${dataTable(say(title), head, rows)}</div>`;
}
