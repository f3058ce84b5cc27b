// The other strategies beside the paper's rule, on the same letters.
import { stop } from '../scripts/shell.mjs';
import { median, short, table, time, wasm } from './measure.mjs';

const ROUNDS = 3;
const PAPERS_FORMULA = 'lambda*(holder_distance/distance)+(1-lambda)*(contacts/holder_contacts)';

/** Each with the rule that it must equal letter for letter, if there is one. */
const STRATEGIES = [
  { name: 'Mixed, built in', link: 'lambda=0.998' },
  { name: 'Greedy, built in', link: 'lambda=1' },
  { name: 'The paper’s rule as a formula', link: `strategy=formula&score=${PAPERS_FORMULA}`, equals: 0 },
  { name: '`-distance`', link: 'strategy=formula&score=-distance', equals: 1 },
  { name: '`sqrt(contacts) / distance`', link: 'strategy=formula&score=sqrt(contacts)/distance' },
  { name: 'Look-ahead', link: 'strategy=lookahead' },
];

/** @param {import('./measure.mjs').Bench} bench */
export async function strategies(bench) {
  /** @type {import('./measure.mjs').Timing[][]} */
  const timings = STRATEGIES.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [index, { link }] of STRATEGIES.entries())
      timings[index]?.push(await wasm(bench, 'route', `#${link}`, 3));
  const seconds = timings.map((own) => median(own.map((timing) => timing.seconds)));
  const rows = STRATEGIES.map(({ name, equals }, index) => {
    const [own, { answer, bytes = 0 } = {}] = [seconds[index] ?? 0, timings[index]?.[0]];
    if (equals !== undefined && answer !== timings[equals]?.[0]?.answer)
      stop(`${name} differs from its built-in rule.`);
    return [name, time(own), `${short(bytes / 1e6)} MB`, `**${short(own / (seconds[0] ?? 0))}×**`];
  });
  return table(['Strategy', '500,000 letters', 'Memory', 'Times as long as mixed'], rows);
}
