// America's table of towns. It is fetched when a link first needs it, and given to each instance of the core.
import { loadTownTable } from '#parts';
import { supplyTowns } from '../../wasm/sscn.js';
import { mentionsAmerica } from './mentions.js';
import { once } from './once.js';

let table: string | undefined;

export const loadedTowns = () => table;

export const mustLoadTowns = (...parts: unknown[]) => !table && mentionsAmerica(...parts);

/** The core must have loaded. */
export const loadTowns = once(async () => {
  const text = await loadTownTable();
  supplyTowns(text);
  table = text;
  return text;
});
