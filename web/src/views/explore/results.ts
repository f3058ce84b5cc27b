// An experiment's results: a sentence, a few large numbers and one chart, with Milgram's beside them.

import type { Direction, Results, Run, SpreadResults } from '../../../wasm/sscn.js';
import { hopHistogram } from '../../charts/histogram.js';
import { declarations, has } from '../../engine/core.js';
import { say, t } from '../../language/words.js';
import { hops, percent } from '../../ui/format.js';
import { html } from '../../ui/html.js';
import { theirResults } from '../../ui/milgram.js';
import { endsOf } from '../../ui/settings-text.js';

const TOO_FEW = 10;

/** `earlier` is the same number in the run that this one is compared with. */
const bigNumber = (value: string, earlier: string | undefined, label: string, beside = '') => html`
  <div>
    <dd>${earlier && html`<span class="earlier">${earlier} →</span> `}${value}</dd>
    <dt>${label}${beside ? html`<small class="roomy">${beside}</small>` : ''}</dt>
  </div>
`;

export function resultSentence({ letters, delivered, success, hops: length }: Direction, run: Run): string {
  const [from = '', to = ''] = endsOf(run);
  if (!length) return t('results-none', { letters, from, to });
  if (delivered < TOO_FEW) return t('results-few', { letters, from, to, delivered });
  return t('results-sentence', { letters, from, to, success: percent(success.value), hops: hops(length.value) });
}

export function headlineResults(run: Run, forward: Direction, earlier?: Direction) {
  // The paper quotes the study of 1967. A world of real towns repeats that of 1969.
  const milgram = has(run, 'realPlaces') ? theirResults() : declarations().milgram;
  const theirHops = has(run, 'realPlaces') ? hops(milgram.hops) : `≈${milgram.hops}`;
  const number = (read: (results: Direction) => string, label: string, beside: string) =>
    bigNumber(read(forward), earlier && read(earlier), label, t('labelled', { label: t('milgram'), value: beside }));
  const hasChart = [forward, earlier].some((results) => results?.hops && results.delivered >= TOO_FEW);
  return html`
    <dl class="numbers">
      ${number(({ success }) => percent(success.value), t('results-arrive'), percent(milgram.success))}
      ${number((results) => hops(results.hops?.value), t('results-hops'), theirHops)}
    </dl>
    ${hasChart ? hopHistogram(forward, earlier) : html`<div class="histogram"></div>`}
  `;
}

export function spreadResults(results: Results, spread?: SpreadResults | null, earlier?: SpreadResults | null) {
  const share = (field: 'active' | 'reached' | 'peak', label: string) =>
    bigNumber(percent(spread?.[field].value), earlier ? percent(earlier[field].value) : undefined, label);
  const numbers =
    typeof results === 'object'
      ? share('active', say({ code: results.activeAtTheEnd }))
      : [
          share('reached', t('results-reached')),
          share('peak', t('results-peak', { time: hops(spread?.peak_time.value) })),
        ];
  return html`<dl class="numbers">${numbers}</dl>`;
}
