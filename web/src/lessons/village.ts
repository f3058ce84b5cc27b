// The village of the first lesson. Its only bridge lies so far south that a greedy letter does not find it.
import type { Village } from '../../wasm/sscn.js';

export const [WIDTH, HEIGHT] = [100, 62];
export const [SENDER, TARGET] = [0, 19];
export const RIVER = 'M47 -2C53 10 47 20 50 32S53 50 49 64';

const pairs = (text: string) => text.split(/\s+/).map((pair) => pair.split(',').map(Number) as [number, number]);

export const VILLAGE: Village = {
  homes: pairs(`7,12 21,6 18,23 34,15 39,30 6,34 25,38 11,50 27,54 42,47
    59,54 62,38 75,47 90,54 62,22 77,32 93,38 67,7 80,18 93,9`),
  ties: pairs(`0,1 0,2 1,3 2,3 3,4 2,6 2,5 5,7 4,6 6,8 7,8 8,9 9,10
    10,11 10,12 12,13 11,15 12,15 13,16 15,16 14,15 14,17 17,18 15,18 18,19`),
  moves: [],
};
