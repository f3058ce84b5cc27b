// An experiment's results: a sentence, a few large numbers and one chart, with Milgram's beside them.
import { html } from 'lit';
import type { Direction, Estimate, Overview, Report, Run, SpreadResults } from '../../../wasm/sscn.js';
import { hopHistogram, hopTable } from '../../charts/histogram.js';
import { catalogue, isAmerica } from '../../engine/core.js';
import { capital, count, distance, fixed, hops, percent } from '../../ui/format.js';
import { theirResults } from '../../ui/milgram.js';
import { endsOf } from '../../ui/settings-text.js';
import { dataTable } from '../../ui/table.js';

const TOO_FEW = 10;

const interval = (estimate: Estimate | null, format: (value: number) => string) =>
  estimate ? `${format(estimate.low)} to ${format(estimate.high)}` : '–';

/** `earlier` is the same number in the run that this one is compared with. */
const bigNumber = (value: string, earlier: string | undefined, label: string, beside = '') => html`
  <div>
    <dd>${earlier && html`<span class="earlier">${earlier} →</span> `}${value}</dd>
    <dt>${label}${beside ? html`<small class="roomy">${beside}</small>` : ''}</dt>
  </div>
`;

export function resultSentence({ letters, delivered, success, hops: length }: Direction, run: Run): string {
  const opening = `Of ${count(letters)} letters from ${endsOf(run).join(' to ')},`;
  if (length && delivered < TOO_FEW)
    return `${opening} only ${count(delivered)} can get through: too few for a fair average.`;
  return length
    ? `${opening} ${percent(success.value)} arrive, in ${hops(length.value)} hops on average.`
    : `${opening} none arrive.`;
}

export function headlineResults(run: Run, forward: Direction, earlier?: Direction) {
  // The paper quotes the study of 1967. America repeats that of 1969.
  const milgram = isAmerica(run) ? theirResults() : catalogue().milgram;
  const theirHops = isAmerica(run) ? hops(milgram.hops) : `≈${milgram.hops}`;
  const number = (read: (results: Direction) => string, label: string, beside: string) =>
    bigNumber(read(forward), earlier && read(earlier), label, `Milgram: ${beside}`);
  const hasChart = [forward, earlier].some((results) => results?.hops && results.delivered >= TOO_FEW);
  return html`
    <dl class="numbers">
      ${number(({ success }) => percent(success.value), 'arrive', percent(milgram.success))}
      ${number((results) => hops(results.hops?.value), 'hops', theirHops)}
    </dl>
    ${hasChart ? hopHistogram(forward, earlier) : html`<div class="histogram"></div>`}
  `;
}

export function spreadResults(isVoter: boolean, spread?: SpreadResults | null, earlier?: SpreadResults | null) {
  const share = (field: 'active' | 'reached' | 'peak', label: string) =>
    bigNumber(percent(spread?.[field].value), earlier ? percent(earlier[field].value) : undefined, label);
  const numbers = isVoter
    ? share('active', 'hold the new opinion at the end')
    : [share('reached', 'reached'), share('peak', `at the peak, at time ${hops(spread?.peak_time.value)}`)];
  return html`<dl class="numbers">${numbers}</dl>`;
}

export function detailedResults({ experiment, network, fingerprint }: Report, run: Run, unit?: Overview['unit']) {
  const directions = experiment ? [experiment.forward, ...(experiment.backward ? [experiment.backward] : [])] : [];
  const row = (label: string, cell: (direction: Direction) => string) => [label, ...directions.map(cell)];
  const share = (field: 'stuck' | 'loop' | 'expired') => (direction: Direction) =>
    percent(direction[field] / direction.letters, 1);
  const letters = [
    row('Arrive', ({ success }) => percent(success.value, 1)),
    row('95% interval', ({ success }) => interval(success, (value) => percent(value, 1))),
    row('Mean hops', (direction) => fixed(direction.hops?.value, 2)),
    row('95% interval', (direction) => interval(direction.hops, hops)),
    row('Hops to the city', (direction) => fixed(direction.hops_to_city, 2)),
    row('Get stuck', share('stuck')),
    row('Go in a loop', share('loop')),
    ...(experiment?.forward.expired ? [row('Wander for good', share('expired'))] : []),
  ];
  const ways = [endsOf(run), endsOf(run).reverse()].map((ends) => capital(ends.join(' → ').replace('→ City', '→')));
  const head = ['Letters', ...ways].slice(0, directions.length + 1);
  const measures = [
    ['Ties', count(network.ties)],
    ['Contacts, on average', fixed(network.mean_degree, 2)],
    ['Contacts, at most', count(network.max_degree)],
    ['Clustering', fixed(network.clustering, 3)],
    ['Components', count(network.components)],
    ['Cities', count(network.cities)],
    ['City 1 to City 2', network.city_distance === null ? '–' : distance(network.city_distance, unit)],
  ];
  const rows = [
    ['People', count(network.people)],
    ...(isAmerica(run) ? [['Towns', count(network.cities)]] : measures),
    ['Fingerprint', fingerprint],
  ];
  return html`
    ${experiment ? dataTable('Both directions', head, letters) : ''}
    ${fingerprint ? dataTable('The network', ['Network', 'Value'], rows) : ''}
    ${experiment?.forward.hops ? hopTable(experiment.forward.histogram) : ''}
  `;
}
