// An experiment's results: a sentence, a few large numbers and one chart, with Milgram's beside them.
import { html } from 'lit';
import type { Direction, Estimate, Report, Scenario } from '../../../wasm/sscn.js';
import { hopHistogram, hopTable } from '../../charts/histogram.js';
import { catalogue } from '../../engine/core.js';
import { capital, cityOrAnyone, count, fixed, hops, percent, significant } from '../../ui/format.js';
import { dataTable } from '../../ui/table.js';

const TOO_FEW = 10;

const interval = (estimate: Estimate | null, format: (value: number) => string) =>
  estimate ? `${format(estimate.low)} to ${format(estimate.high)}` : '–';

export const bigNumber = (value: string, label: string, beside = '') => html`
  <div>
    <dd>${value}</dd>
    <dt>${label}${beside ? html`<small>${beside}</small>` : ''}</dt>
  </div>
`;

export function resultSentence(
  { letters, delivered, success, hops: length }: Direction,
  { from, to }: Scenario,
): string {
  const opening = `Of ${count(letters)} letters from ${cityOrAnyone(from)} to ${cityOrAnyone(to)},`;
  if (length && delivered < TOO_FEW)
    return `${opening} only ${count(delivered)} can get through: too few for a fair average.`;
  return length
    ? `${opening} ${percent(success.value)} arrive, in ${hops(length.value)} hops on average.`
    : `${opening} none arrive.`;
}

export function headlineResults(forward: Direction) {
  const { milgram } = catalogue();
  return html`
    <dl class="numbers">
      ${bigNumber(percent(forward.success.value), 'arrive', `Milgram: ${percent(milgram.success)}`)}
      ${bigNumber(hops(forward.hops?.value), 'hops', `Milgram: ≈${milgram.hops}`)}
      ${forward.hops_to_city === null ? '' : bigNumber(hops(forward.hops_to_city), 'hops', 'to the city')}
    </dl>
    ${forward.hops && forward.delivered >= TOO_FEW ? hopHistogram(forward.histogram) : ''}
  `;
}

export function detailedResults({ experiment, network, fingerprint }: Report, { from, to }: Scenario) {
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
  const way = (a: Scenario['from'], b: Scenario['from']) => `${capital(cityOrAnyone(a))} → ${b ?? 'anyone'}`;
  const head = ['Letters', way(from, to), way(to, from)].slice(0, directions.length + 1);
  const measures = [
    ['People', count(network.people)],
    ['Ties', count(network.ties)],
    ['Contacts, on average', fixed(network.mean_degree, 2)],
    ['Contacts, at most', count(network.max_degree)],
    ['Clustering', fixed(network.clustering, 3)],
    ['Components', count(network.components)],
    ['Cities', count(network.cities)],
    ['City 1 to City 2', significant(network.city_distance)],
    ['Fingerprint', fingerprint],
  ];
  return html`
    ${experiment ? dataTable('Both directions', head, letters) : ''}
    ${fingerprint ? dataTable('The network', ['Network', 'Value'], measures) : ''}
    ${experiment?.forward.hops ? hopTable(experiment.forward.histogram) : ''}
  `;
}
