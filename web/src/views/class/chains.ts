// Replays a class's chains. Only the moves are taken from a link, and each is checked.

import { coded, messageOf } from '../../base/message.js';
import { declarations } from '../../engine/core.js';
import type { Engine } from '../../engine/engine.js';
import { t } from '../../language/words.js';
import { hops } from '../../ui/format.js';
import { type GameWorld, gameRun, type Position } from '../game/worlds.js';
import { type Challenge, type Entry, rankAmong, type SetAside, withoutRepeats } from './entries.js';
import { type ClassRoute, routesOnMap } from './routes.js';
import type { Histogram, Progress, Standings } from './standings.js';

/** Longer chains share the last bar. */
const MAX_HOPS_SHOWN = 30;

type Played = Entry & ClassRoute;

const hopsOf = ({ path }: { path: unknown[] }) => path.length - 1;
const compare = (a: Played, b: Played) =>
  Number(b.hasArrived) - Number(a.hasArrived) || (a.hasArrived ? hopsOf(a) - hopsOf(b) : 0);
const outcomeOf = ({ hasArrived, run }: Played) =>
  hasArrived ? 'arrived' : run.scenario.gaveup === 'yes' ? 'gave up' : 'unfinished';
const OUTCOMES = { arrived: 'arrived', 'gave up': 'outcome-gave-up', unfinished: 'outcome-unfinished' } as const;

function histogramOf(played: Played[], { rivals }: Position): Histogram {
  const lengths = played.filter(({ hasArrived }) => hasArrived).map(hopsOf);
  const theirs = rivals.filter(({ outcome }) => outcome === 'delivered').map(hopsOf);
  const last = Math.min(MAX_HOPS_SHOWN, Math.max(10, ...lengths, ...theirs) + 1);
  const bins = Array.from({ length: last }, (_, index) => ({
    label: index + 1 < MAX_HOPS_SHOWN ? String(index + 1) : `${MAX_HOPS_SHOWN}+`,
    count: lengths.filter((length) => Math.min(length, last) === index + 1).length,
  }));
  const markers = rivals.map((rival) => {
    const { kind, colour, outcome } = rival;
    const label = t(`rival-${kind}`);
    return outcome === 'delivered'
      ? { label: t('labelled', { label, value: hopsOf(rival) }), at: Math.min(hopsOf(rival), last) - 0.5, colour }
      : { label: t('class-rule-never', { label }), at: last + 0.5, colour };
  });
  const milgram = declarations().milgram.hops;
  return {
    title: t('class-by-hops'),
    bins: [...bins, { label: t('class-never'), count: played.length - lengths.length, isApart: true }],
    markers: [
      ...markers,
      { label: t('labelled', { label: t('milgram'), value: `≈${milgram}` }), at: milgram - 0.5, colour: '#ffffff' },
    ],
  };
}

export async function rankChains(
  engine: Engine,
  { run, entries }: Challenge,
  world: GameWorld,
  signal: AbortSignal,
  progress: Progress,
): Promise<Standings> {
  const position = await world.load(engine, run, signal);
  const [valid, broken]: [Played[], SetAside[]] = [[], []];
  for (const [index, entry] of entries.entries()) {
    try {
      const path = await world.follow(engine, gameRun(entry.run, world), signal);
      valid.push({ ...entry, entry, path, hasArrived: path.at(-1)?.id === position.target.id });
    } catch (error) {
      signal.throwIfAborted();
      broken.push({ ...entry, reason: coded('aside-broken', { problem: messageOf(error) }) });
    }
    if (index % 50 === 49) progress(index / entries.length);
  }
  // The ending shows the best route, so only a first try counts.
  const [played, repeats] = withoutRepeats(valid);
  const arrived = played.filter(({ hasArrived }) => hasArrived);
  const mean = arrived.reduce((sum, one) => sum + hopsOf(one), 0) / arrived.length;
  const row = (one: Played) => ({
    entry: one.entry,
    rank: one.hasArrived ? String(rankAmong(played, one, compare)) : '',
    cells: () => [t(OUTCOMES[outcomeOf(one)]), String(hopsOf(one))],
    record: [outcomeOf(one), String(hopsOf(one))],
  });
  const counts = { letters: played.length, arrived: arrived.length };
  return {
    summary: () => t(arrived.length ? 'class-chains' : 'class-no-chains', { ...counts, hops: hops(mean) }),
    head: ['game-table.outcome', 'hops'],
    fields: ['outcome', 'hops'],
    rows: played.toSorted(compare).map(row),
    histogram: () => histogramOf(played, position),
    map: (chosen) =>
      world.map({
        run,
        position,
        isOver: false,
        onPoint() {},
        ...routesOnMap(played, position.target.at, chosen, world.arcs),
      }),
    setAside: [...broken, ...repeats],
  };
}
