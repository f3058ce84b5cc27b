// Runs a class's formulas on the same letters, and again in a country that none of them has seen.

import type { Direction, Journey } from '../../../wasm/sscn.js';
import type { CodeWithoutValues } from '../../base/message.js';
import { type Changes, declarations, variant } from '../../engine/core.js';
import type { Engine } from '../../engine/engine.js';
import { t } from '../../language/words.js';
import { hops, percent } from '../../ui/format.js';
import { html } from '../../ui/html.js';
import { type Challenge, type Entry, rankAmong, withoutRepeats } from './entries.js';
import { routesOnMap } from './routes.js';
import type { Histogram, Progress, Standings } from './standings.js';

const BINS = 20;
const REDRAW_MS = 700;
const RULES: [name: CodeWithoutValues, colour: string, changes: Changes][] = [
  ['rival-greedy', '#5cbfff', { lambda: 1 }],
  ['rival-mixed', '#35d9a4', {}],
];

type Result = Direction | null | undefined;

interface Tried {
  entry: Entry;
  changes: Changes;
  journey?: Journey;
  /** On the links' seed, and on the fresh one. */
  results: [Result, Result];
}

/** More letters arriving comes first, and then fewer hops. */
const compareOn = (seed: 0 | 1) => (a: Tried, b: Tried) =>
  (b.results[seed]?.success.value ?? -1) - (a.results[seed]?.success.value ?? -1) ||
  (a.results[seed]?.hops?.value ?? 0) - (b.results[seed]?.hops?.value ?? 0);

function histogramOf(tried: Tried[], rules: Result[]): Histogram {
  const shares = tried.flatMap(({ results: [own] }) => (own ? [own.success.value] : []));
  const marker = (name: CodeWithoutValues, share: number, colour: string) => ({
    label: t('labelled', { label: t(name), value: percent(share) }),
    at: share * BINS,
    colour,
  });
  return {
    title: t('class-by-share'),
    isByShare: true,
    bins: Array.from({ length: BINS }, (_, bin) => ({
      label: percent(bin / BINS),
      count: shares.filter((share) => Math.min(Math.floor(share * BINS), BINS - 1) === bin).length,
    })),
    markers: [
      ...RULES.flatMap(([name, colour], index) =>
        rules[index] ? [marker(name, rules[index].success.value, colour)] : [],
      ),
      marker('milgram', declarations().milgram.success, '#ffffff'),
    ],
  };
}

function rowOf(tried: Tried[], one: Tried, freshSeed: string): Standings['rows'][number] {
  const [{ score, lambda }, [own, fresh]] = [one.entry.run.scenario, one.results];
  const rankOn = (seed: 0 | 1) => (one.results[seed] ? String(rankAmong(tried, one, compareOn(seed))) : '');
  const numbers = (result: Result) => [result?.success.value, result?.hops?.value].map((value) => String(value ?? ''));
  const weight = () => (one.changes.lambda ? html`<small>${t('class-with-lambda', { lambda })}</small>` : '');
  return {
    entry: one.entry,
    rank: rankOn(0),
    cells: () => [
      percent(own?.success.value, 1),
      hops(own?.hops?.value),
      percent(fresh?.success.value, 1),
      rankOn(1),
      html`<code dir="ltr" translate="no">${score}</code>${weight()}`,
    ],
    record: [score, String(lambda), ...numbers(own), freshSeed, rankOn(1), ...numbers(fresh)],
  };
}

export async function rankFormulas(
  engine: Engine,
  { run, entries }: Challenge,
  freshSeed: string,
  signal: AbortSignal,
  progress: Progress,
): Promise<Standings> {
  // Homework may be handed in again, so the last counts.
  const [kept, setAside] = withoutRepeats(entries.toReversed());
  const tried = kept.toReversed().map((entry): Tried => {
    const { score, lambda } = entry.run.scenario;
    return {
      entry,
      changes: { score, lambda: /lambda|λ/i.test(score) ? lambda : null },
      results: [undefined, undefined],
    };
  });
  const letters = async (changes: Changes) => (await engine.letters(variant(run, changes).link, signal)).result;
  const rules = await Promise.all(RULES.map(([, , changes]) => letters({ ...changes, strategy: null })));

  const standings = (): Standings => {
    const routes = tried.flatMap(({ entry, journey }) =>
      journey ? [{ entry, path: journey.path, hasArrived: journey.outcome === 'delivered' }] : [],
    );
    const map = (chosen?: Entry) => {
      const { marks, cameraTarget, keys } = routesOnMap(routes, tried[0]?.journey?.target.at ?? [0, 0], chosen);
      return html`<sscn-map
        .run=${run}
        .palette=${'dim'}
        .hidesTies=${true}
        .marks=${marks}
        .cameraTarget=${cameraTarget}
        .keys=${keys}
      ></sscn-map>`;
    };

    return {
      summary: () => t('class-formulas', { formulas: tried.length, letters: run.scenario.pairs, seed: freshSeed }),
      head: ['numbers.arrive', 'hops', 'class-ranking.fresh', 'class-ranking.fresh-rank', 'class-ranking.formula'],
      fields: ['score', 'lambda', 'success', 'hops', 'fresh_seed', 'fresh_rank', 'fresh_success', 'fresh_hops'],
      rows: tried.toSorted(compareOn(0)).map((one) => rowOf(tried, one, freshSeed)),
      histogram: () => histogramOf(tried, rules),
      map,
      setAside,
    };
  };

  let drawnAt = -Infinity;
  for (const seed of [0, 1] as const) {
    for (const [index, one] of tried.entries()) {
      one.results[seed] = await letters({ ...one.changes, ...(seed && { seed: freshSeed }) });
      one.journey ??= await engine.ask(variant(run, { ...one.changes, dropout: 0 }), signal, 'journey');
      if (performance.now() < drawnAt + REDRAW_MS) continue;
      progress((seed + index / tried.length) / 2, standings());
      drawnAt = performance.now();
    }
  }
  return standings();
}
