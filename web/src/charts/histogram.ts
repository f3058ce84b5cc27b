// The experiment's hop histogram. It is drawn without Plot, which would add a third to the first view's download.
import { html, svg } from 'lit';
import { catalogue } from '../engine/core.js';
import { percent } from '../ui/format.js';
import { dataTable } from '../ui/table.js';

const [WIDTH, HEIGHT, LEFT, BASE, TOP] = [340, 136, 34, 100, 16];

/** The smallest of 1, 2, 5, 10, … that is at least `least`. */
const roundUp = (least: number) =>
  [1, 2, 5, 10].map((lead) => lead * 10 ** Math.floor(Math.log10(least))).find((step) => step >= least) ?? least;

export function hopHistogram(letters: number[]) {
  const total = letters.reduce((sum, count) => sum + count, 0);
  const shares = letters.map((count) => count / total);
  const tallest = Math.max(...shares);
  const length = Math.max(12, shares.findLastIndex((share) => share > tallest / 100) + 2);
  const [hopStep, shareStep] = [roundUp(length / 7), roundUp(tallest / 4)];
  const bar = (WIDTH - LEFT - 6) / length;
  const x = (hops: number) => LEFT + (hops + 0.5) * bar;
  const y = (share: number) => BASE - (share / tallest) * (BASE - TOP);
  const multiples = (step: number, last: number) =>
    Array.from({ length: Math.floor(last / step + 1e-9) + 1 }, (_, index) => index * step);
  const milgram = x(catalogue().milgram.hops);
  const gridLine = (share: number) => svg`
    <path class="grid" d="M${LEFT} ${y(share)}H${WIDTH}" />
    <text x=${LEFT - 5} y=${y(share) + 4} text-anchor="end">${percent(share)}</text>`;
  const column = (share: number, hops: number) =>
    svg`<rect x=${x(hops) - bar * 0.42} y=${y(share)} width=${bar * 0.84} height=${BASE - y(share)} />`;
  const tick = (hops: number) => svg`<text x=${x(hops)} y=${BASE + 15} text-anchor="middle">${hops}</text>`;
  const label = `Histogram of hops. The commonest number is ${shares.indexOf(tallest)}.`;
  return html`
    <svg class="histogram" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label=${label}>
      ${multiples(shareStep, tallest).map(gridLine)} ${shares.slice(0, length).map(column)}
      ${multiples(hopStep, length - 1).map(tick)}
      <path class="milgram" d="M${milgram} 2V${BASE}" />
      <text class="milgram" x=${milgram + 4} y="10">Milgram</text>
      <text x=${(WIDTH + LEFT) / 2} y=${HEIGHT - 3} text-anchor="middle">
        Share of arriving letters, by number of hops
      </text>
    </svg>
  `;
}

export function hopTable(letters: number[]) {
  const total = letters.reduce((sum, count) => sum + count, 0);
  return dataTable(
    'Hops of the letters that arrive',
    ['Hops', 'Share'],
    letters.flatMap((count, hops) => (count ? [[String(hops), percent(count / total, 1)]] : [])),
    'long',
  );
}
