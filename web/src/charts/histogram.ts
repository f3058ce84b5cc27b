// The experiment's hop histogram. It is drawn without Plot, which would add a third to the first view's download.

import type { Direction } from '../../wasm/sscn.js';
import { declarations } from '../engine/core.js';
import { inOwnDirection, t } from '../language/words.js';
import { percent } from '../ui/format.js';
import { html, svg } from '../ui/html.js';

/** The smallest of 1, 2, 5, 10, … that is at least `least`. */
const roundUp = (least: number) =>
  [1, 2, 5, 10].map((lead) => lead * 10 ** Math.floor(Math.log10(least))).find((step) => step >= least) ?? least;
const multiples = (step: number, last: number) =>
  Array.from({ length: Math.floor(last / step + 1e-9) + 1 }, (_, index) => index * step);
/** Of all letters, and not only of those that arrive, so that the area shows how many do. */
const sharesOf = (direction?: Direction) => direction?.histogram.map((count) => count / direction.letters) ?? [];

/** It takes the size that the style sheet gives it. `ghost` is an earlier run's, outlined on the same axes. */
export function hopHistogram(direction: Direction, ghost?: Direction) {
  const [shares, earlier] = [sharesOf(direction), sharesOf(ghost)];
  const tallest = Math.max(...shares, ...earlier, 1e-9);
  const visibleLength = (list: number[], least = Math.max(...list) / 50) =>
    list.findLastIndex((share) => share > least) + 2;
  const length = Math.max(12, visibleLength(shares), visibleLength(earlier));
  const x = (hops: number) => `${(100 * (hops + 0.5)) / length}%`;
  const y = (share: number) => 1 - share / tallest;
  const gridLine = (share: number) => svg`
    <line class="grid" x2="100%" y1="${100 * y(share)}%" y2="${100 * y(share)}%" />
    <text class="roomy" x="-5" y="${100 * y(share)}%" dy="0.35em" text-anchor="end">${percent(share)}</text>`;
  const tick = (hops: number) => svg`<text x=${x(hops)} y="100%" dy="1.15em" text-anchor="middle">${hops}</text>`;
  const bars = shares.slice(0, length).map((share, hops) => `M${hops + 0.08} 1V${y(share)}h.84V1`);
  const outline = earlier.slice(0, length).map((share) => `V${y(share)}h1`);
  const milgram = x(declarations().milgram.hops);
  // Milgram's name and the title share one line. Further right the name keeps to its left, and a long title gives way.
  const along = declarations().milgram.hops / length;
  const title = along > 0.4 && t('histogram').length > 24 ? '' : inOwnDirection(t('histogram'));
  const anchor = along > 0.18 ? 'end' : 'middle';
  const label = t('histogram.described', { hops: shares.indexOf(Math.max(...shares)) });
  return html`
    <div class="histogram">
      <svg role="img" aria-label=${label}>
        ${multiples(roundUp(tallest / 2.5), tallest).map(gridLine)}
        <svg viewBox="0 0 ${length} 1" preserveAspectRatio="none">
          <path class="bars" d=${bars.join('')} />
          ${ghost ? svg`<path class="ghost" d="M0 1${outline.join('')}" />` : ''}
        </svg>
        ${multiples(roundUp(length / 5), length - 2).map(tick)}
        <line class="milgram" x1=${milgram} x2=${milgram} y1="-4" y2="100%" />
        <text class="milgram roomy" x=${milgram} y="-7" text-anchor=${anchor}>${t('milgram')}</text>
        <text class="roomy" x="100%" y="-7" text-anchor="end">${title}</text>
      </svg>
    </div>
  `;
}
