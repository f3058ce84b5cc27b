// A class's links, made from the command's own letters so that their results are known.
import { sscnJson } from './test';

export const TOWN = 'seed=7&n=2000&q=4&from=any&to=any&pairs=1&sender=1900&target=1500';
const GAME = 'https://example.org/sscn/#v=1&seed=7&sender=1900&target=1500&view=lessons&lesson=your-turn&level=town';

export const chainLink = (nickname: string, path: number[], more = '') =>
  `${GAME}&nickname=${encodeURIComponent(nickname)}&chain=${path.slice(1).join('-')}${more}`;

export const formulaLink = (nickname: string, score: string, country = 'seed=7&n=6000&pairs=3000&dropout=0.05') =>
  `https://example.org/sscn/#v=1&${country}&strategy=formula&score=${encodeURIComponent(score)}&nickname=${nickname}`;

/** The shortest path, and the same with its first hop made there and back this many times. */
export function townPaths(): (detours: number) => number[] {
  const { shortest } = sscnJson('run', TOWN).letter;
  return (detours) => [...Array(detours).fill(shortest.slice(0, 2)).flat(), ...shortest];
}
