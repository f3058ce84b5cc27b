// Our core beside what a researcher would use instead, one thread each.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ask, run, stop } from '../scripts/shell.mjs';
import { command, native, peer, short, table, time, timeAndMemory, wasm } from './measure.mjs';

const PAIRS = 500_000;

/** @type {(link: string) => import('../web/wasm/sscn.js').Report} */
const report = (link) => JSON.parse(ask(command, ['run', link]) ?? '');
/** @type {(timing: import('./measure.mjs').Timing, key: string) => number} */
const claim = ({ answer }, key) =>
  /** @type {import('../web/wasm/sscn.js').Claim[]} */ (answer).find((claim) => claim.key === key)?.ours ?? Number.NaN;
/** @type {(job: string, agrees: boolean) => void} */
const check = (job, agrees) => void (agrees || stop(`Our answer and the peer's differ for: ${job}`));

/** Exports the default country, and draws pairs from City 2 to City 1. @param {string} folder */
export function prepare(folder) {
  run(command, ['export', '', '--out', join(folder, 'country')]);
  run(command, ['export', 'q=0&eps=0', '--out', join(folder, 'tree')]);
  const people = readFileSync(join(folder, 'country/nodes.csv'), 'utf8')
    .split('\n')
    .map((line) => line.split(','));
  const cities = ['2', '1'].map((rank) => people.filter((row) => row[3] === rank).map((row) => Number(row[0])));
  let state = 1967;
  const ids = Uint32Array.from({ length: 2 * PAIRS }, (_, index) => {
    state = (state * 48271) % 2147483647;
    const city = cities[index % 2] ?? [];
    return city[state % city.length] ?? 0;
  });
  writeFileSync(join(folder, 'pairs.bin'), ids);
  writeFileSync(
    join(folder, 'pairs.csv'),
    `source,target\n${Array.from({ length: PAIRS }, (_, pair) => `${ids[2 * pair]},${ids[2 * pair + 1]}\n`).join('')}`,
  );
  writeFileSync(join(folder, 'none.csv'), 'source,target\n');
}

/** @param {import('./measure.mjs').Bench} bench */
export async function peers(bench) {
  /** @type {string[][]} */
  const rows = [];
  /** @type {(job: string, ours: import('./measure.mjs').Timing, whole: import('./measure.mjs').Timing, others: Record<string, import('./measure.mjs').Timing>) => void} */
  const add = (job, ours, whole, others) => {
    for (const [index, [name, other]] of Object.entries(others).entries()) {
      const own = index ? ['', '', ''] : [job, timeAndMemory(ours), timeAndMemory(whole)];
      rows.push([...own, name, timeAndMemory(other), `**${short(other.seconds / ours.seconds)}×**`]);
    }
  };
  /** @type {(repeats: number, ...args: string[]) => import('./measure.mjs').Timing} */
  const alone = (repeats, ...args) => native(bench, repeats, ...args, '--threads', '1');

  for (const [people, repeats] of /** @type {const} */ ([
    [51_200, 21],
    [1_000_000, 3],
  ])) {
    const link = `n=${people}&eps=0`;
    const [usual, tuned] = [
      peer(bench, 'generation', people, 'usual', repeats),
      peer(bench, 'generation', people, 'tuned', repeats),
    ];
    // SciPy breaks near-ties its own way, which can change a handful of the ties.
    check(
      'generation',
      [usual, tuned].every(({ answer }) => Math.abs(Number(answer) - report('eps=0').network.ties) < 20),
    );
    const whole = alone(repeats, 'route', link, '--pairs', join(bench.folder, 'none.csv'));
    add(`Generate ${short(people)}, q = 5`, await wasm(bench, 'generate', link, repeats), whole, {
      'Numba + cKDTree': usual,
      'the same, queried in tree order': tuned,
    });
  }
  for (const lambda of [1, 0.998]) {
    const [ours, Numba] = [await wasm(bench, 'route', `lambda=${lambda}`, 5), peer(bench, 'letters', lambda)];
    check('letters', ours.answer === Numba.answer);
    add(
      `500,000 letters, λ = ${lambda}`,
      ours,
      alone(3, 'route', `lambda=${lambda}`, '--pairs', join(bench.folder, 'pairs.csv')),
      { Numba },
    );
  }
  for (const [title, job, measurement, key, words] of /** @type {const} */ ([
    ['All shortest paths, City 1 × City 2', 'distances', 'Distances', 'shortest', ['figure', 'measures']],
    ['Clustering at 51,200', 'clustering', 'NetworkStats', 'clustering', ['run', 'pairs=1']],
  ])) {
    const ours = await wasm(bench, 'tasks', '', 21, measurement);
    const others = { igraph: peer(bench, job, 'igraph'), NetworKit: peer(bench, job, 'networkit') };
    check(
      job,
      Object.values(others).every(({ answer }) => Math.abs(Number(answer) - claim(ours, key)) < 1e-9),
    );
    add(title, ours, alone(5, ...words), others);
  }
  return table(['Job', 'Our wasm', 'Our command, whole', 'Peer', 'Its time', 'Wasm is faster by'], rows);
}

/** @param {import('./measure.mjs').Bench} bench */
export async function epidemics(bench) {
  const rows = [];
  for (const [process, key, repeats] of /** @type {const} */ ([
    ['sir', 'reached', 20],
    ['sis', 'active', 6],
  ])) {
    const link = `process=${process}&origin=0&repeats=${repeats}`;
    const [ours, theirs] = [await wasm(bench, 'tasks', link, 3, 'Spread'), peer(bench, 'epidemic', process, repeats)];
    const shares = /** @type {number[]} */ (theirs.answer);
    const mean = shares.reduce((sum, share) => sum + share) / repeats;
    const error = Math.sqrt(shares.reduce((sum, share) => sum + (share - mean) ** 2, 0) / (repeats - 1) / repeats);
    const { value = 0, high = 0 } = report(link.replace(/repeats=\d+/, 'repeats=100')).spread?.[key] ?? {};
    const ourError = (high - value) / 1.98;
    check(process, Math.abs(value - mean) < 4.5 * Math.hypot(error, ourError));
    /** @type {(share: number, error: number) => string} */
    const estimate = (share, error) => `${(100 * share).toFixed(2)}% ± ${(100 * error).toFixed(2)}`;
    const seconds = ours.seconds / repeats;
    const name = process === 'sir' ? 'SIR, share ever ill' : 'SIS, share ill at time 20';
    rows.push([
      name,
      estimate(value, ourError),
      estimate(mean, error),
      time(seconds),
      time(theirs.seconds),
      `**${short(theirs.seconds / seconds)}×**`,
    ]);
  }
  return table(
    ['Process', 'Ours, ± standard error', 'EoN', 'Our wasm, a run', 'EoN, a run', 'Wasm is faster by'],
    rows,
  );
}

/** @param {import('./measure.mjs').Bench} bench */
export async function textbook(bench) {
  const rows = [];
  for (const model of ['ring', 'random', 'preferential']) {
    for (const [people, repeats] of /** @type {const} */ ([
      [51_200, 21],
      [1_000_000, 3],
    ])) {
      const link = `model=${model}&n=${people}&pairs=1`;
      const [ours, igraph] = [
        await wasm(bench, 'generate', link, repeats),
        peer(bench, 'textbook', model, people, repeats),
      ];
      // The two start preferential attachment from different handfuls of people.
      check(model, Math.abs(Number(igraph.answer) - report(link).network.ties) <= 10);
      const gain = `**${short(igraph.seconds / ours.seconds)}×**`;
      rows.push([`\`${model}\``, short(people), timeAndMemory(ours), timeAndMemory(igraph), gain]);
    }
  }
  return table(['Model', 'People', 'Our wasm', 'igraph', 'Wasm is faster by'], rows);
}

/** @param {import('./measure.mjs').Bench} bench */
export async function layout(bench) {
  const rows = [];
  for (const people of [10_000, 100_000]) {
    const [name, folder] = [String(people), join(bench.folder, String(people))];
    run(command, ['export', `n=${people}`, '--out', folder]);
    const ours = await wasm(bench, 'import', 'model=imported', 3, name);
    const files = ['--edges', join(folder, 'edges.csv'), '--pairs', join(bench.folder, 'none.csv')];
    const [whole, igraph] = [native(bench, 3, 'route', ...files), peer(bench, 'layout', name)];
    rows.push([
      short(people),
      ...[ours, whole, igraph].map(timeAndMemory),
      `**${short(igraph.seconds / ours.seconds)}×**`,
    ]);
  }
  return table(['People', 'Our wasm', 'Our command, whole', 'igraph', 'Wasm is faster by'], rows);
}
