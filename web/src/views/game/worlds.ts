// The two countries in which the game can be played.

import {
  type Candidate,
  gameLink,
  type MapPoint,
  type Outcome,
  type Person,
  type Reason,
  type Run,
} from '../../../wasm/sscn.js';
import { loadGeography, townAt } from '../../america/geography.js';
import { raysOf } from '../../america/inspector.js';
import { contactsOf, lettersOf } from '../../america/letters.js';
import { STREET as AMERICAN_STREET, acrossTown } from '../../america/marks.js';
import { variant } from '../../engine/core.js';
import type { Engine } from '../../engine/engine.js';
import { LESSONS } from '../../lessons/index.js';
import type { Marks } from '../../map/overlay.js';
import type { CameraTarget, CloseUp, Pointing } from '../../map/surface.js';
import { lastHops, SHORTEST_COLOUR, STREET } from '../../map-views/letter.js';
import { html } from '../../ui/html.js';
import { namesPeople } from '../../ui/moves.js';
import { firstNameOf } from '../../ui/names.js';

export interface Someone {
  id: number;
  name: string;
  at: MapPoint;
  /** Their town, in America. */
  place?: string;
  /** To the target. */
  distance: number;
  /** Absent where everyone has the same. */
  degree?: number;
  oldHome?: { at: MapPoint; distance: number };
  /** Why a route goes through them. */
  reason?: Reason;
}

/** A way to send the letter that the player's is set beside. */
export interface Rival {
  kind: 'greedy' | 'mixed' | 'clues' | 'shortest';
  colour: string;
  outcome: Outcome;
  path: { at: MapPoint }[];
  /** Whether it is a simple rule, and neither weighs the clues nor sees the whole network. */
  isRule?: boolean;
}

export interface Position {
  path: Someone[];
  target: Someone;
  /** The most hops that count as a win. */
  goal: number;
  /** The handful of the holder's contacts that the player chooses from, the nearest first. */
  offered: Someone[];
  /** Those that are only on the map, and the lines to them. */
  others: Someone[];
  ties: Marks;
  /** A better way, which leaves the player's after this many hops. */
  missed?: { hop: number; moves: Someone[] };
  rivals: Rival[];
  closeUp?: CloseUp;
  /** The target's town, in America. */
  town?: number;
}

export interface MapOfGame {
  run: Run;
  position?: Position;
  isOver: boolean;
  marks?: Marks;
  cameraTarget: CameraTarget;
  closeUp?: Position['closeUp'];
  keys: unknown;
  onPoint: (pointing?: Pointing) => void;
}

export interface GameWorld {
  /** As a link names it. */
  model: string | null;
  /** The least that the camera shows, in map units. */
  street: number;
  arcs: boolean;
  /** The sender, and everyone to whom the run's chain takes the letter. It fails if one does not know the next. */
  follow(engine: Engine, run: Run, signal: AbortSignal): Promise<Someone[]>;
  load(engine: Engine, run: Run, signal: AbortSignal): Promise<Position>;
  anotherPair(engine: Engine, run: Run, signal: AbortSignal): Promise<[number, number]>;
  map(view: MapOfGame): unknown;
}

export const CLUES_COLOUR = '#ffd84d';
const HANDFUL = 6;

const GREEDY = { kind: 'greedy', colour: '#5cbfff', isRule: true } as const;
const MIXED = { kind: 'mixed', colour: '#35d9a4', isRule: true } as const;
const CLUES = { kind: 'clues', colour: CLUES_COLOUR } as const;
const SHORTEST = { kind: 'shortest', colour: SHORTEST_COLOUR } as const;

const isVillage = ({ country }: Run) => country.people < 500;

const someone = (person: Person): Someone => ({
  ...person,
  name: firstNameOf(person.id),

  distance: person.distance ?? 0,
});

const candidate = ({ person, old_home, reason }: Candidate): Someone => ({
  ...someone(person),
  oldHome: old_home ? { at: old_home[0], distance: old_home[1] } : undefined,
  reason: reason ?? undefined,
});

/** Namesakes also get their numbers. */
const toldApart = (people: Someone[]) =>
  people.map((one) =>
    people.some(({ id, name }) => name === one.name && id !== one.id)
      ? { ...one, name: `${one.name} (${one.id})` }
      : one,
  );

/** The run in which a link's game is played, with its pair and its chain. */
export const gameRun = (link: Run, { model }: GameWorld): Run => variant(gameLink(link.link, model), {});

async function withChallenge(engine: Engine, run: Run, signal: AbortSignal): Promise<Run> {
  if (namesPeople(run.scenario)) return run;
  const [sender, target] = await engine.ask(run, signal, 'challenge', 0);
  return variant(run, { sender, target });
}

export const PAPERS_COUNTRY: GameWorld = {
  model: null,
  street: STREET / 3,
  arcs: false,
  follow: async (engine, run, signal) =>
    (await engine.ask(run, signal, 'chain', Uint32Array.from(run.scenario.chain))).map(someone),
  anotherPair: (engine, run, signal) => engine.ask(run, signal, 'challenge', 1 + Math.floor(Math.random() * 1e9)),
  async load(engine, linked, signal) {
    const run = await withChallenge(engine, linked, signal);
    const [path, turn, mixed, greedy] = await Promise.all([
      this.follow(engine, run, signal),
      engine.ask(run, signal, 'turn', Uint32Array.from(run.scenario.chain)),
      engine.ask(run, signal, 'journey'),
      engine.ask(variant(run, { lambda: 1 }), signal, 'journey'),
    ]);
    const [target, offered, holder] = [someone(mixed.target), toldApart(turn.offered.map(candidate)), path.at(-1)];
    const byClues = [...path.slice(0, 1), ...turn.by_clues.map(candidate)];
    const found: Rival[] = [
      { ...CLUES, outcome: 'delivered', path: byClues.length > 1 ? byClues : [] },
      { ...SHORTEST, outcome: 'delivered', path: mixed.shortest },
    ];
    return {
      path,
      target,
      goal: 10,
      offered,
      others: [],
      ties: { spokes: offered.map(({ at }) => ({ from: holder?.at ?? at, to: at, kind: 'direct' })) },
      missed: turn.missed ? { hop: turn.missed[0], moves: turn.missed[1].map(candidate) } : undefined,
      rivals: [{ ...GREEDY, ...greedy }, { ...MIXED, ...mixed }, ...found.filter((rival) => rival.path.length)],
      closeUp: isVillage(run) ? undefined : lastHops(path, target),
    };
  },
  map: ({ run, isOver, marks, cameraTarget, closeUp, keys, onPoint }) => html`
    <sscn-map
      .run=${run}
      .palette=${isVillage(run) ? 'even' : isOver ? 'cities' : 'dim'}
      .marks=${run.country.people > 10_000 ? marks : { ...marks, cityNotes: false }}
      .cameraTarget=${cameraTarget}
      .closeUp=${closeUp}
      .hidesTies=${true}
      .hidesTieKeys=${true}
      .keys=${keys}
      .onPoint=${onPoint}
    ></sscn-map>
  `,
};

async function followInAmerica(engine: Engine, run: Run, signal: AbortSignal) {
  const [{ locate }, held] = await Promise.all([
    loadGeography(),
    engine.ask(run, signal, 'americanChain', Uint32Array.from(run.scenario.chain)),
  ]);
  return held.map(locate);
}

const AMERICA: GameWorld = {
  model: 'america',
  street: AMERICAN_STREET,
  arcs: true,
  follow: followInAmerica,
  anotherPair: (engine, run, signal) => engine.randomPair(run, signal),
  async load(engine, run, signal) {
    const [path, { target, chains }] = await Promise.all([
      followInAmerica(engine, run, signal),
      lettersOf(engine, variant(run, { dropout: 0 }), false, signal),
    ]);
    const holder = path.at(-1) ?? target;
    const drawn = await contactsOf(engine, run, holder, target, signal);
    const contacts = [...new Map(drawn.map((one) => [one.id, one])).values()].sort((a, b) => a.distance - b.distance);
    const greedy = chains.find(({ outcome }) => outcome === 'delivered')?.path ?? [];
    const parting = greedy.findIndex(({ id }, hop) => id !== path[hop]?.id);
    const isBeaten = parting > 0 && (holder.id !== target.id || greedy.length < path.length);
    return {
      path,
      target,
      goal: 6,
      offered: toldApart(contacts.slice(0, HANDFUL)),
      others: contacts.slice(HANDFUL),
      ties: { trails: raysOf(holder, contacts) },
      missed: isBeaten ? { hop: parting - 1, moves: greedy.slice(parting) } : undefined,
      rivals: chains.map((chain) => ({ ...GREEDY, ...chain })),
      closeUp: acrossTown([path], target),
      town: target.town,
    };
  },
  map: ({ position, marks, cameraTarget, closeUp, keys, onPoint }) => html`
    <sscn-atlas
      .streets=${position?.town === undefined ? [] : [townAt(position.town)]}
      .marks=${marks}
      .cameraTarget=${cameraTarget}
      .closeUp=${closeUp}
      .keys=${keys}
      .onPoint=${onPoint}
    ></sscn-atlas>
  `,
};

export const GAME_WORLDS = { country: PAPERS_COUNTRY, america: AMERICA };

/** Where the game of the link's lesson is played, if it has one. */
export function gameOf({ scenario }: Run): GameWorld | undefined {
  const steps = LESSONS.find(({ name }) => scenario.view === 'lessons' && name === scenario.lesson)?.steps;
  return steps?.flatMap(({ map }) => (map.show === 'game' ? GAME_WORLDS[map.world] : [])).at(0);
}
