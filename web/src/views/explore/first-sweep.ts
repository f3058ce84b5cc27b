// The values that a sweep starts with.
import type { Run } from '../../../wasm/sscn.js';
import { isAmerica, optionsOf, parameter } from '../../engine/core.js';

/** Where a sweep starts when its parameter is picked. A choice takes all its options that can be run. */
export function firstValues(key: string): string {
  const words = optionsOf(key).map(({ word }) => word);
  return parameter(key)?.sweep || words.filter((word) => !['none', 'imported', 'america'].includes(word)).join();
}

export const firstSweep = (run: Run) =>
  isAmerica(run)
    ? { vary: `acquaintances=${firstValues('acquaintances')}`, seeds: null }
    : { vary: `eps=${firstValues('eps')}`, seeds: '1..3' };
