import { expect, test } from 'vitest';
import { trimmed } from './marks.js';

const lastShown = (shares) => trimmed({ mark: 'histogram', points: shares.map((y, x) => ({ x, y })) }).points.at(-1).x;
const SHORTEST_PATHS = [0, 1e-6, 2e-4, 0.004, 0.025, 0.133, 0.343, 0.36, 0.123, 0.01, 1e-4];

test('a histogram reaches its furthest value if that costs little room', () => {
  expect(lastShown([...SHORTEST_PATHS, 1e-7])).toBe(11);
});

test('a long tail that cannot be seen is cut', () => {
  expect(lastShown([...SHORTEST_PATHS, ...Array(30).fill(1e-7)])).toBe(10);
});
