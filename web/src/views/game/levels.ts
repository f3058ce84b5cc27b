// Where the game is played. These settings are part of what a link with `level` means, and never change.
import type { Scenario } from '../../../wasm/sscn.js';
import type { Changes } from '../../engine/core.js';

export type Level = Exclude<Scenario['level'], 'auto'>;

export const LEVELS: Record<Level, Changes> = {
  village: { n: 60, r: 0.6, n0: 3, q: 2, eps: 0.1, from: 'any', to: 'any' },
  town: { n: 2000, q: 4, from: 'any', to: 'any' },
  country: {},
};

export const namesPeople = ({ sender, target, chain }: Scenario) =>
  sender !== null || target !== null || chain.length > 0;

/** Links from before there were levels name people of the whole country. */
export function levelOf(scenario: Scenario): Level {
  if (scenario.level !== 'auto') return scenario.level;
  return namesPeople(scenario) ? 'country' : 'village';
}
