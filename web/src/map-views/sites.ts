import type { CityMark } from '../../wasm/sscn.js';

/** Where the three largest cities are, lettered from west to east so that the letters tell nothing. */
export const sitesOf = (cities: CityMark[] = []) =>
  cities
    .slice(0, 3)
    .sort((a, b) => a.at[0] - b.at[0])
    .map((city, index) => ({ ...city, letter: 'ABC'.charAt(index) }));
