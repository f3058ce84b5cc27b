// What is drawn of letters in America as time goes by, and where the camera looks.

import { coded } from '../base/message.js';
import { t } from '../language/words.js';
import { type Box, boxAround, placesOf } from '../map/geometry.js';
import type { Marks, Pin, Trail } from '../map/overlay.js';
import type { CloseUp } from '../map/surface.js';
import type { Resident } from './geography.js';
import type { Chain, Letters } from './letters.js';

export const COLOURS = { letter: '#ffffff', arrived: '#35d9a4', lost: '#ff6b6b', unsent: '#8f9bbf' };
/** The camera never shows less than this many kilometres: some twenty homes. */
export const STREET = 0.3;
/** A letter rests for this share of each hop, while the camera closes in and the caption is read. */
const REST = 0.5;

function hopsMade(position: number): number {
  const flown = Math.max(0, (position % 1) - REST) / (1 - REST);
  return Math.floor(position) + flown * flown * (3 - 2 * flown);
}

const targetPin = ({ at, name }: Resident): Pin => ({ at, shape: 'target', label: t('america-pin-to', { name }) });

export function oneLetter({ chains: [chain], target }: Letters, position: number): Marks {
  const [sender, last] = [chain?.path[0], chain?.path[chain.hops]];
  if (!chain || !sender || !last) return {};
  const [points, isOver] = [placesOf(chain.path), position >= chain.hops];
  const upTo = Math.min(hopsMade(position), chain.hops);
  const unsent: Trail = { points: points.slice(chain.hops), colour: COLOURS.unsent, arcs: true, opacity: 0.7 };
  const isLost = isOver && chain.outcome !== 'delivered';
  return {
    trails: [...(isLost ? [unsent] : []), { points, colour: COLOURS.letter, upTo, arcs: true, carriesLetter: !isOver }],
    pins: [
      targetPin(target),
      { at: sender.at, shape: 'ring', label: t('america-pin-from', { name: sender.name }) },
      ...(isLost ? [{ at: last.at, shape: 'cross', colour: COLOURS.lost } as const] : []),
    ],
  };
}

export function allLetters({ chains, target }: Letters, position: number): Marks {
  const stateOf = ({ hops, outcome }: Chain) =>
    position < hops ? 'letter' : outcome === 'delivered' ? 'arrived' : 'lost';
  const trail = (chain: Chain): Trail => ({
    points: placesOf(chain.path),
    colour: COLOURS[stateOf(chain)],
    upTo: Math.min(hopsMade(position), chain.hops),
    arcs: true,
    opacity: { lost: 0.1, letter: 0.25, arrived: 0.5 }[stateOf(chain)],
  });
  const inState = (state: string) => chains.filter((chain) => stateOf(chain) === state);
  const cross = ({ path, hops }: Chain): Pin => ({
    at: (path[hops] ?? target).at,
    shape: 'small cross',
    colour: COLOURS.lost,
  });
  return {
    trails: ['lost', 'letter', 'arrived'].flatMap(inState).map(trail),
    pins: [...inState('lost').map(cross), targetPin(target)],
  };
}

/** Frames the target, and most of the letters that are still on their way. */
export function following({ chains, target }: Letters, hop: number): Box {
  const going = chains.filter(({ hops }) => hops > hop).map(({ path }) => path.slice(hop, hop + 2));
  const nearest = going.sort(([a], [b]) => (a?.distance ?? 0) - (b?.distance ?? 0));
  return boxAround(placesOf([...nearest.slice(0, Math.ceil(0.8 * going.length)).flat(), target]), STREET, 0.3);
}

/** The hops within the target's town, which cannot be told apart from afar. */
export function acrossTown(paths: Resident[][], target: Resident): CloseUp | undefined {
  const inTown = paths.flat().filter(({ town }) => town === target.town);
  if (inTown.length < 2) return undefined;
  return {
    box: boxAround(placesOf([...inTown, target]), STREET, 0.16),
    label: coded('america-close-up', { town: target.place }),
  };
}
