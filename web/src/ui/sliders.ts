// How sliders move. The core's table sets what is allowed; a slider covers the useful part, and the box
// beside it the rest.
import type { Parameter } from '../../wasm/sscn.js';

/** The values at which a slider stops, in rising order. */
const evenly = (first: number, last: number, step: number) =>
  Array.from({ length: Math.round((last - first) / step) + 1 }, (_, index) =>
    Number((first + index * step).toFixed(6)),
  );

const doubling = (first: number, doublings: number) => evenly(0, doublings, 1).map((power) => first * 2 ** power);

/** Logarithmic in 1 − λ, as all the action is between 0.98 and 1. */
const LAMBDAS = [
  0.1, 0.3, 0.5, 0.7, 0.8, 0.85, 0.9, 0.93, 0.95, 0.96, 0.97, 0.975, 0.982, 0.986, 0.99, 0.993, 0.995, 0.996, 0.997,
  0.998, 0.9985, 0.999, 0.9993, 0.9995, 0.9997, 0.9999, 1,
];

const STOPS: Record<string, number[]> = {
  n: [20, 30, 60, ...doubling(100, 12)],
  n0: [0, 1, 2, 5, 10, 15, 25, 50, 100, 200, 500],
  q: evenly(0, 20, 1),
  eps: [...evenly(0, 0.2, 0.01), ...evenly(0.25, 1, 0.05)],
  lambda: LAMBDAS,
  dropout: evenly(0, 0.5, 0.01),
  pairs: [100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000, 200_000, 500_000],
  acquaintances: [2, 4, 8, 12, 16, 20, 30, 40, 50, 75, 100, 150, 200, 290, 400, 500, 750, 1000, 1500, 2000],
  degree: [...evenly(2, 20, 2), 30, 50],
  rewire: [0, 0.001, 0.002, ...evenly(0.005, 0.1, 0.005), ...evenly(0.12, 0.3, 0.02), ...evenly(0.4, 1, 0.1)],
  founders: evenly(1, 50, 1),
  alpha: evenly(0, 4, 0.1),
  colleagues: evenly(0, 20, 1),
  beta: evenly(0, 2, 0.05),
  gamma: evenly(0, 3, 0.1),
  coverage: [...evenly(0, 0.2, 0.01), ...evenly(0.25, 1, 0.05)],
  horizon: [1, 2, 5, 10, 15, 20, 30, 50, 100, 200, 500],
  repeats: [1, 2, 5, 10, 20, 50, 100],
};

const EVEN_STEPS = 100;

/** A parameter without stops of its own gets even ones, unless it is a whole number with too many values. */
export function stopsOf({ key, domain }: Parameter): number[] | undefined {
  if (domain.kind !== 'real' && domain.kind !== 'whole') return undefined;
  const { min, max } = domain;
  const step = domain.kind === 'real' ? (max - min) / EVEN_STEPS : 1;
  const stops = STOPS[key] ?? (domain.kind === 'real' || max - min <= EVEN_STEPS ? evenly(min, max, step) : undefined);
  const isAllowed = (stop: number) =>
    stop <= max && (stop > min || (stop === min && (domain.kind === 'whole' || domain.min_allowed)));
  return stops?.filter(isAllowed);
}

export function nearestStop(stops: number[], value: number): number {
  const gaps = stops.map((stop) => Math.abs(stop - value));
  return gaps.indexOf(Math.min(...gaps));
}
