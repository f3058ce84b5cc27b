// The keys of a link that belong to one player, and not to their challenge.
import type { Run, Scenario } from '../../wasm/sscn.js';
import { type Changes, variant } from '../engine/core.js';

export const NO_MOVES: Changes = { chain: null, gaveup: null, nickname: null };

export const hasMoves = ({ scenario }: Run) =>
  scenario.view === 'lessons' && (scenario.chain.length > 0 || scenario.gaveup === 'yes');

/** What Share and Copy link give, so that a teacher who has tried a challenge does not give the answer away. */
export const withoutMoves = (run: Run) => (hasMoves(run) ? variant(run, NO_MOVES) : run);

export const namesPeople = ({ sender, target, chain }: Scenario) =>
  sender !== null || target !== null || chain.length > 0;
