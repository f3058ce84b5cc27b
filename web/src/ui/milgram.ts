// What Travers and Milgram found in 1969, from their table of chains.
import { declarations } from '../engine/core.js';

export function theirResults() {
  const { starters, chains } = declarations().milgram;
  const arrived = chains.reduce((sum, count) => sum + count);
  const hops = chains.reduce((sum, count, hops) => sum + count * hops) / arrived;
  return { starters, arrived, success: arrived / starters, hops };
}
