// America as the page draws it: towns, outlines and people, in map units of about a kilometre.
import { loadOutlines } from '#parts';
import { type American, type MapPoint, townInfo } from '../../wasm/sscn.js';
import { once } from '../base/once.js';
import { loadTowns } from '../engine/towns.js';
import { type Box, boxAround } from '../map/geometry.js';
import { firstNameOf } from '../ui/names.js';

const TABLE = 'us';

export const townAt = (index: number) => townInfo(TABLE, index);

export interface Town {
  name: string;
  state: string;
  people: number;
  at: MapPoint;
}

export interface Resident extends American {
  at: MapPoint;
  name: string;
  /** "Omaha, NE". */
  place: string;
}

export interface Geography {
  /** The largest first. */
  towns: Town[];
  box: Box;
  nation: Path2D;
  states: Path2D;
  project(place: [longitude: number, latitude: number]): MapPoint;
  locate(person: American): Resident;
}

export const loadGeography = once(async (): Promise<Geography> => {
  const [{ project, outlines }, table] = await Promise.all([loadOutlines(), loadTowns(TABLE)]);
  const rows = table.split('\n').filter((line) => line && !line.startsWith('#'));
  const towns = rows.map((row): Town => {
    const [name = '', state = '', people, longitude, latitude] = row.split('\t');
    return { name, state, people: Number(people), at: project([Number(longitude), Number(latitude)]) };
  });
  const locate = (person: American): Resident => {
    const { name, state } = towns[person.town] ?? {};
    return { ...person, at: project(person.home), name: firstNameOf(person.id), place: `${name}, ${state}` };
  };
  return { towns, box: boxAround(towns.map(({ at }) => at)), project, locate, ...outlines() };
});
