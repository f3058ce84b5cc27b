// What the game draws on the map.
import { t } from '../../language/words.js';
import { placesOf } from '../../map/geometry.js';
import { lineKey } from '../../map/legend.js';
import type { Marks, Pin, Trail } from '../../map/overlay.js';
import { TIE_STYLES } from '../../map/palettes.js';
import { LETTER_COLOUR } from '../../map-views/letter.js';
import { CLUES_COLOUR, type Position, type Someone } from './worlds.js';

const MOVER = TIE_STYLES.relocation;

export const targetPin = ({ target }: Position): Pin => ({ at: target.at, shape: 'target', label: t('target') });
const shownRivals = ({ rivals }: Position) => rivals.filter(({ kind }) => kind === 'greedy' || kind === 'shortest');

export function marksInPlay(position: Position, own: Trail, considered?: Someone): Marks {
  const { path, offered, others, ties, target } = position;
  const [x, y] = (path.at(-1) ?? target).at;
  const fromHolder = ({ at }: Someone) => Math.hypot(at[0] - x, at[1] - y);
  // Names of those who live on the holder's spot would seem to stand for places beside it.
  const isApart = (person: Someone) => person === considered || fromHolder(person) > fromHolder(target) / 16;
  const oldHomes = offered.flatMap(({ at, oldHome }) => (oldHome ? [[at, oldHome.at]] : []));
  const named = [...(considered ? [considered] : []), ...offered.filter(({ id }) => id !== considered?.id)];
  return {
    trails: [
      ...(ties.trails ?? []),
      ...oldHomes.map((points) => ({ points, colour: MOVER.colour, dashed: true })),
      own,
    ],
    spokes: ties.spokes,
    pins: [
      ...others.map(({ at }): Pin => ({ at, shape: 'dot' })),
      targetPin(position),
      ...named
        .filter(({ id }) => id !== target.id)
        .map((one): Pin => ({
          at: one.at,
          label: isApart(one) ? one.name : '',
          shape: one === considered ? 'ring' : 'dot',
        })),
    ],
  };
}

export const keysInPlay = ({ offered }: Position) =>
  offered.some(({ oldHome }) => oldHome) ? lineKey(t('game-key-old-home'), MOVER.colour, [4, 4]) : '';

export function marksAtTheEnd(position: Position, own: Trail): Marks {
  const [{ path, missed }, { arcs }] = [position, own];
  if (own.carriesLetter) return { trails: [own], pins: [targetPin(position)] };
  const others = shownRivals(position).map(({ path, colour }) => ({
    points: placesOf(path),
    colour,
    dashed: true,
    arcs,
  }));
  const route = missed ? [...path.slice(missed.hop, missed.hop + 1), ...missed.moves] : [];
  const telling = route.filter(({ reason }, step) => step < 2 || (reason ?? 'nearest') !== 'nearest');
  return {
    trails: [...others, own, { points: placesOf(route), colour: CLUES_COLOUR, arcs }],
    pins: [
      targetPin(position),
      ...telling.map(({ at, name }): Pin => ({ at, shape: 'dot', label: name, colour: CLUES_COLOUR })),
    ],
  };
}

export const keysAtTheEnd = (position: Position) => [
  lineKey(t('game-player'), LETTER_COLOUR),
  position.missed ? lineKey(t('game-key-missed'), CLUES_COLOUR) : '',
  shownRivals(position).map(({ kind, colour }) => lineKey(t(`rival-${kind}`), colour, [4, 4])),
];
