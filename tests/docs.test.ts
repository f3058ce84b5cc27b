// What the docs state, checked against the product.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { declarations, initSync } from '../web/wasm/sscn.js';
import { root, sscnJson } from './support/command';

const doc = (name) => readFileSync(join(root, 'docs', name), 'utf8');
const forward = (report) => report.experiment.forward;
const success = (report) => 100 * forward(report).success.value;
const hops = (report) => forward(report).hops.value;

/** For each exercise, its answers from `run`, which runs its link with some keys changed. */
const SOLUTIONS = [
  (run) => [run(), run({ q: 5 })].map(success),
  (run) => [run(), run({ eps: 0.05 })].map(hops),
  (run) => [[5, 6, 7, 8, 9, 10, 11, 12].find((q) => success(run({ q })) >= 50)],
  (run) => [run(), run({ r: 0.8 })].map(({ network }) => network.max_degree),
  (run) => [run(), run({ lambda: 0.998 }), run({ lambda: 0.9 })].map(success),
  (run) => [run(), run({ dropout: 0.1 })].map(hops),
  (run) => Object.values(run().experiment).map(({ success }) => 100 * success.value),
  (run) => [run(), run({ immunise: 'degree' })].map(({ spread }) => 100 * spread.reached.value),
  (run) => [({ network }) => network.clustering, hops].flatMap((of) => [run(), run({ rewire: 0.01 })].map(of)),
  (run) => [run(), run({ shuffle: 1 })].map(success),
  (run) => [run(), run({ acquaintances: 500 })].map(hops),
  (run) => [run(), run({ score: '-distance-1000*visited' })].map(success),
  (run) => [success, hops].map((of) => of(run())),
  (run) => [success(run())],
];

test('the answers to the exercises are right', () => {
  const exercises = [...doc('teaching.md').matchAll(/Open `#(.+?)`.*\n\n +\*Answer:\*(.*)/g)];
  expect(exercises.length).toBe(SOLUTIONS.length);
  for (const [index, [, link, answer]] of exercises.entries()) {
    const stated = [...answer.matchAll(/\*\*([\d.,]+)%?\*\*/g)].map(([, number]) => number.replace(',', ''));
    // The fragment overrides the query.
    const computed = SOLUTIONS[index]((changes = {}) => sscnJson('run', `?${link}#${new URLSearchParams(changes)}`));
    expect(
      computed.map((value, place) => value.toFixed(stated[place].split('.')[1]?.length ?? 0)),
      link,
    ).toEqual(stated);
  }
});

/** By key, the cells of its row in the table of docs/links.md. A row for several keys has a default for each. */
function documentedKeys() {
  const rows = doc('links.md')
    .split('\n## ')
    .find((section) => section.startsWith('Keys'))
    .split('\n')
    .filter((line) => line.startsWith('| `'));
  const listed = (cell) =>
    cell
      .replace(/[`¹²³⁴]/g, '')
      .split(',')
      .map((item) => item.trim());
  return new Map(
    rows.flatMap((row) => {
      const [keys, defaults, values] = row.split('|').slice(1, 4).map(listed);
      return keys.map((key, place) => [key, { default: defaults[defaults.length > 1 ? place : 0], values }]);
    }),
  );
}

test('every link key is documented with its default and its words, and so is every figure', () => {
  initSync({ module: readFileSync(join(root, 'web/wasm/sscn_bg.wasm')) });
  const { parameters, figures } = declarations();
  const documented = documentedKeys();
  for (const { key, domain, default: usual } of parameters) {
    expect(documented.get(key)?.default, `the default of ${key} in docs/links.md`).toBe(usual || 'none');
    if (domain.kind === 'choice')
      expect(documented.get(key).values, `the values of ${key} in docs/links.md`).toEqual(
        domain.options.map(({ word }) => word),
      );
  }
  for (const name of figures) expect(doc('reproduction.md')).toContain(`\`${name}\``);
});
