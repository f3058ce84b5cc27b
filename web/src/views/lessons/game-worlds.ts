// The two countries in which the game can be played.
import { html } from 'lit';
import { type MapPoint, type Outcome, type Person, type Run, townInfo } from '../../../wasm/sscn.js';
import { loadGeography } from '../../america/geography.js';
import { raysOf } from '../../america/inspector.js';
import { contactsOf, lettersOf } from '../../america/letters.js';
import { STREET as AMERICAN_STREET, acrossTown } from '../../america/marks.js';
import { variant } from '../../engine/core.js';
import type { Engine } from '../../engine/engine.js';
import type { Box } from '../../map/geometry.js';
import type { Marks } from '../../map/overlay.js';
import type { CameraTarget, Pointing } from '../../map/surface.js';
import { placeOf } from '../../ui/format.js';
import { nameOf } from '../../ui/names.js';
import { spokesOf } from '../stages/inspector.js';
import { lastHops, SHORTEST_COLOUR, STREET } from '../stages/letter.js';

export interface Someone {
  id: number;
  name: string;
  at: MapPoint;
  place: string;
  /** To the target. */
  distance: number;
  /** Absent where everyone has the same. */
  degree?: number;
}

/** A way to send the letter that the player's is set beside. */
export interface Rival {
  name: string;
  how: string;
  colour: string;
  outcome: Outcome;
  path: { at: MapPoint }[];
  /** Whether it sees the whole network, and so cannot be beaten. */
  isBest?: boolean;
}

export interface Position {
  path: Someone[];
  target: Someone;
  /** The holder's. */
  contacts: Someone[];
  ties: Marks;
  rivals: Rival[];
  closeUp?: { box: Box; label: string };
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
  load(engine: Engine, run: Run, signal: AbortSignal): Promise<Position>;
  map(view: MapOfGame): unknown;
}

const GREEDY = { name: 'Greedy', how: 'Greedy: distance alone', colour: '#5cbfff' };
const MIXED = { name: 'Mixed', how: 'Mixed: distance and degree', colour: '#35d9a4' };
const SHORTEST = { name: 'Shortest', how: 'Shortest path, seeing everything', colour: SHORTEST_COLOUR, isBest: true };

const someone = (person: Person): Someone => ({
  ...person,
  name: nameOf(person),
  place: placeOf(person),
  distance: person.distance ?? 0,
});

export const PAPERS_COUNTRY: GameWorld = {
  model: null,
  street: STREET / 3,
  arcs: false,
  async load(engine, run, signal) {
    const [path, mixed, greedy] = await Promise.all([
      engine.ask(run, signal, 'chain', Uint32Array.from(run.scenario.chain)),
      engine.ask(run, signal, 'journey'),
      engine.ask(variant(run, { lambda: 1 }), signal, 'journey'),
    ]);
    const contactList = await engine.ask(run, signal, 'contactList', path.at(-1)?.id ?? 0, mixed.target.id);
    return {
      path: path.map(someone),
      target: someone(mixed.target),
      contacts: contactList.contacts.map(({ person }) => someone(person)),
      ties: { spokes: spokesOf(contactList) },
      rivals: [
        { ...GREEDY, ...greedy },
        { ...MIXED, ...mixed },
        { ...SHORTEST, outcome: 'delivered', path: mixed.shortest },
      ],
      closeUp: lastHops(path, mixed.target),
    };
  },
  map: ({ run, isOver, marks, cameraTarget, closeUp, keys, onPoint }) => html`
    <sscn-map
      .run=${run}
      .palette=${isOver ? 'cities' : 'dim'}
      .marks=${marks}
      .cameraTarget=${cameraTarget}
      .closeUp=${closeUp}
      .hidesTies=${true}
      .keys=${keys}
      .onPoint=${onPoint}
    ></sscn-map>
  `,
};

export const AMERICA: GameWorld = {
  model: 'america',
  street: AMERICAN_STREET,
  arcs: true,
  async load(engine, run, signal) {
    const [{ locate }, held, { target, chains }] = await Promise.all([
      loadGeography(),
      engine.ask(run, signal, 'americanChain', Uint32Array.from(run.scenario.chain)),
      lettersOf(engine, variant(run, { dropout: 0 }), false, signal),
    ]);
    const path = held.map(locate);
    const holder = path.at(-1) ?? target;
    const drawn = await contactsOf(engine, run, holder, target, signal);
    const contacts = [...new Map(drawn.map((contact) => [contact.id, contact])).values()];
    return {
      path,
      target,
      contacts,
      ties: { trails: raysOf(holder, contacts) },
      rivals: chains.map((chain) => ({ ...GREEDY, ...chain })),
      closeUp: acrossTown([path], target),
      town: target.town,
    };
  },
  map: ({ position, marks, cameraTarget, closeUp, keys, onPoint }) => html`
    <sscn-atlas
      .streets=${position?.town === undefined ? [] : [townInfo(position.town)]}
      .marks=${marks}
      .cameraTarget=${cameraTarget}
      .closeUp=${closeUp}
      .keys=${keys}
      .onPoint=${onPoint}
    ></sscn-atlas>
  `,
};
