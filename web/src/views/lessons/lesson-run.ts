import type { Report, Run } from '../../../wasm/sscn.js';
import { type Changes, variant } from '../../engine/core.js';
import type { Facts } from '../../lessons/lesson.js';

/** Lessons take only the seed from the link, as their text is written for the paper's settings. */
export const lessonRun = ({ scenario }: Run, changes: Changes = {}): Run =>
  variant('', { seed: scenario.seed, ...changes });

export function factsOf(
  { scenario }: Run,
  { network, experiment, spread }: Report,
  cities: Facts['cities'],
  claims: Facts['claims'],
): Facts {
  const forward = experiment?.forward;
  return {
    scenario,
    network,
    cities,
    success: forward?.success.value ?? 0,
    hops: forward?.hops?.value,
    hopsToCity: forward?.hops_to_city ?? undefined,
    loops: forward ? forward.loop / forward.letters : 0,
    spread: spread ?? undefined,
    claims,
  };
}
