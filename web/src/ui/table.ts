import type { TemplateResult } from 'lit';
import { html } from './html.js';

type Cell = string | TemplateResult;

/** A table whose first column names its rows. It scrolls, by keyboard too, where it does not fit. */
export const dataTable = (label: string, head: string[], rows: Cell[][], style = '') => html`
  <div class="scroller ${style}" role="group" aria-label=${label} tabindex="0">
    <table>
      <thead>
        <tr>
          ${head.map((name) => html`<th scope="col">${name}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ([name, ...cells]) => html`
            <tr>
              <th scope="row">${name}</th>
              ${cells.map((cell) => html`<td>${cell}</td>`)}
            </tr>
          `,
        )}
      </tbody>
    </table>
  </div>
`;

/** The head and rows without the columns that no row fills. */
export function filledColumns(head: string[], rows: Cell[][]): [head: string[], rows: Cell[][]] {
  const filled = head.map((_, column) => rows.some((row) => row[column]));
  const keep = (_: unknown, column: number) => filled[column];
  return [head.filter(keep), rows.map((row) => row.filter(keep))];
}
