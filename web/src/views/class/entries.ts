// Sorts a class's links by the challenge that each answers.

import type { Run } from '../../../wasm/sscn.js';
import { coded, type Message } from '../../base/message.js';
import { read, variant } from '../../engine/core.js';
import { t } from '../../language/words.js';

import { hasMoves, namesPeople } from '../../ui/moves.js';
import { type GameWorld, gameOf, gameRun } from '../game/worlds.js';
import type { FoundLink } from './links.js';

/** Formulas are tried on no more letters than this, whatever their links ask for. */
const MAX_LETTERS = 20_000;

export interface Entry {
  line: number;
  nickname: string;
  run: Run;
}

export interface SetAside {
  line: number;
  nickname: string;
  reason: Message;
}

export interface Challenge {
  label: Message;
  /** Without anyone's moves or formula. Its link tells challenges apart. */
  run: Run;
  /** Where it is a game, and not a formula to write. */
  world?: GameWorld;
  entries: Entry[];
}

export const nameOfEntry = ({ nickname, line }: Entry | SetAside) =>
  nickname || t('class-line', { line: String(line) });

function chainOf(link: Run, world: GameWorld): Omit<Challenge, 'entries'> | Message {
  const { scenario } = link;
  const run = gameRun(link, world);
  if (!hasMoves(link)) return coded('aside-no-moves');
  if (!namesPeople(run.scenario)) return coded('aside-strangers');
  const place = world.model ? coded('class-america') : coded(`option-level-${link.level}`);
  const pair = { sender: String(scenario.sender ?? '?'), target: String(scenario.target ?? '?') };
  const label = coded('class-game', { place, seed: scenario.seed, ...pair });
  return { label, world, run: variant(run, { chain: null }) };
}

function formulaOf(link: Run): Omit<Challenge, 'entries'> {
  const pairs = Math.min(link.scenario.pairs, MAX_LETTERS);
  const personal = { score: null, lambda: null, sender: null, target: null, process: null, vary: null, seeds: null };
  const run = variant(link.resultKey, { ...personal, pairs });
  const { seed, dropout } = run.scenario;
  return { run, label: coded('class-homework', { seed, people: run.country.people, p: dropout }) };
}

function challengeOf(run: Run, allows: (run: Run) => boolean): Omit<Challenge, 'entries'> | Message {
  const world = gameOf(run);
  if (world) return chainOf(run, world);
  if (run.scenario.strategy !== 'formula') return coded('aside-neither');
  return allows(run) ? formulaOf(run) : coded('aside-too-large');
}

/** The challenge with the most links comes first. */
export function sortLinks(found: FoundLink[], allows: (run: Run) => boolean) {
  const [challenges, unread]: [Map<string, Challenge>, SetAside[]] = [new Map(), []];
  for (const { line, link } of found) {
    const reading = read(link);
    if ('error' in reading) {
      const rest = read(`#${reading.error.fallback}`);
      const nickname = 'run' in rest ? rest.run.scenario.nickname : '';
      unread.push({ line, nickname, reason: coded('aside-broken', { problem: reading.error.message }) });
      continue;
    }
    const entry = { line, nickname: reading.run.scenario.nickname, run: reading.run };
    const own = challengeOf(reading.run, allows);
    if (typeof own === 'string' || 'code' in own) unread.push({ ...entry, reason: own });
    else {
      const challenge = challenges.get(own.run.link) ?? { ...own, entries: [] };
      challenge.entries.push(entry);
      challenges.set(own.run.link, challenge);
    }
  }
  return { challenges: [...challenges.values()].sort((a, b) => b.entries.length - a.entries.length), unread };
}

/** Keeps the first of each nickname, and of equal links that have none. */
export function withoutRepeats<Kept extends Entry>(entries: Kept[]): [kept: Kept[], repeats: SetAside[]] {
  const [firsts, repeats]: [Map<string, Kept>, SetAside[]] = [new Map(), []];
  for (const entry of entries) {
    const key = entry.nickname ? `by ${entry.nickname.normalize().toLowerCase()}` : entry.run.link;
    const first = firsts.get(key);
    const same = entry.nickname ? 'aside-same-nickname' : 'aside-same-link';
    if (first) repeats.push({ ...entry, reason: coded(same, { line: String(first.line) }) });
    else firsts.set(key, entry);
  }
  return [[...firsts.values()], repeats];
}

/** From 1, with equals sharing a rank. `compare` is negative where the first is better. */
export const rankAmong = <T>(all: T[], one: T, compare: (a: T, b: T) => number) =>
  1 + all.filter((other) => compare(other, one) < 0).length;
