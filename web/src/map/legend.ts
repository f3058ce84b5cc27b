// The key to the map's colours and lines.

import type { TieKind } from '../../wasm/sscn.js';
import { isSame } from '../base/message.js';
import { say, t } from '../language/words.js';
import { percent } from '../ui/format.js';
import { html, svg } from '../ui/html.js';
import { TIE_STYLES, type Tone } from './palettes.js';

export const lineKey = (label: string, colour: string, dash: number[] = []) => html`
  <li>
    <svg viewBox="0 0 22 12" width="22" aria-hidden="true">
      ${svg`<path d="M1 6h20" stroke=${colour} stroke-width="2" stroke-dasharray=${dash.join(' ')} />`}
    </svg>
    ${label}
  </li>
`;

export const ringKey = () => html`
  <li class="ring">
    <svg viewBox="0 0 16 16" width="16" aria-hidden="true">
      <circle cx="8" cy="8" r="6" fill="none" stroke="#ffab3d" stroke-width="2" stroke-dasharray="2 1.75" />
      <circle cx="8" cy="8" r="1.5" fill="#ffab3d" />
    </svg>
    ${t('map-ring')}
  </li>
`;

export const tieKeys = (kinds: Iterable<TieKind>) =>
  [...new Set(kinds)].map((kind) => lineKey(t(`tie-${kind}`), TIE_STYLES[kind].colour, TIE_STYLES[kind].dash));

/** Each tone that occurs, with its share of the people. */
export function toneKeys(palette: Tone[], counts: Uint32Array) {
  const people = counts.reduce((sum, count) => sum + count);
  return palette.map(({ label, colour, size }, index) => {
    const dot = svg`<circle cx="6" cy="6" r=${Math.min(6, 3 * size)} fill=${colour} />`;
    // Tones with one label count as one.
    const count = palette.reduce(
      (sum, tone, other) => sum + (isSame(tone.label, label) ? (counts[other + 1] ?? 0) : 0),
      0,
    );
    return (count || index < 2) && !isSame(palette[index - 1]?.label, label)
      ? html`
          <li>
            <svg viewBox="0 0 12 12" width="12" aria-hidden="true">${dot}</svg>
            ${say(label)}
            <b>${percent(count / people)}</b>
          </li>
        `
      : '';
  });
}
