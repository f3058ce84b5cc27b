// What a lesson is made of. A lesson is data: views/lessons plays it.
import type { CityMark, NetworkSummary, Scenario, SpreadResults } from '../../wasm/sscn.js';
import type { Changes } from '../engine/core.js';
import { hops, percent } from '../ui/format.js';

/** What one run came to. Every number in a lesson's text comes from here, so that it is true on any seed. */
export interface Facts {
  scenario: Scenario;
  network: NetworkSummary;
  /** The largest first. */
  cities: CityMark[];
  /** Of the experiment's letters. */
  success: number;
  hops?: number;
  hopsToCity?: number;
  loops: number;
  spread?: SpreadResults;
  /** The numbers of the step's figure, by key. They are there for `answer` and `explain`. */
  claims: Record<string, number | undefined>;
}

export type Stage =
  | { show: 'reach' | 'births' | 'growth' | 'spread' | 'america' }
  | { show: 'game'; inAmerica?: boolean }
  | { show: 'letter'; bridges?: boolean; hidesShortest?: boolean }
  | {
      show: 'country';
      colouring?: 'hubs' | 'movers';
      closeness?: 'city' | 'street';
      cells?: boolean;
      bridges?: boolean;
    }
  | { show: 'village'; allows: ('ties' | 'moves')[]; counts?: boolean };

/** A few numbers side by side, as bars. */
export interface Evidence {
  title: string;
  format(value: number | undefined): string;
  rows: [label: string, value: number | undefined][];
  /** The value of a full bar, if that is not the largest row's. */
  full?: number;
}

export interface Prediction {
  question: string;
  options: string[];
  /** What is shown until then, where the step's own stage would give the answer away. */
  stage?: Stage;
  /** What changes once the reader has guessed. */
  change?: Changes;
  /** For each option, what the map then tries out. */
  tries?: Changes[];
  /** The index of the right option, judged from the runs before and after the change. */
  answer(before: Facts, after: Facts): number;
  explain(before: Facts, after: Facts): string;
}

export interface Step {
  title: string;
  /** Link keys that differ from the paper's settings. The seed is the reader's. */
  settings?: Changes;
  /** Grows another country than the one that the reader has already seen. */
  isElsewhere?: boolean;
  stage: Stage;
  text(facts: Facts): string[];
  /** The one thing to do. Where there is a prediction, this and all that follows wait for the guess. */
  task: string;
  prediction?: Prediction;
  control?: keyof Scenario;
  /** Stands beside the map. `now` follows the control, and `after` is the run that the prediction was about. */
  evidence?(before: Facts, now: Facts, after: Facts): Evidence[];
  /** Whether all facts get the claims of the figure `measures`, such as the mean shortest path. */
  isMeasured?: boolean;
  /** With no charts, it only supplies claims. Charts go with the evidence. */
  figure?: { name: string; charts: number[] };
}

export interface Lesson {
  /** Names the lesson in links, for good. */
  name: string;
  /** Its place in the list. */
  order: number;
  /** Whether it belongs to the short course that comes first. */
  isCore?: boolean;
  title: string;
  blurb: string;
  steps: Step[];
}

/** Which of the ranges that `limits` cut holds the value: 0 below the first limit, and so on. */
export const rangeOf = (value: number | undefined, limits: number[]) =>
  limits.filter((limit) => (value ?? 0) >= limit).length;

/** Where the three largest cities are, lettered from west to east so that the letters tell nothing. */
export const sitesOf = (cities: CityMark[] = []) =>
  cities
    .slice(0, 3)
    .sort((a, b) => a.at[0] - b.at[0])
    .map((city, index) => ({ ...city, letter: 'ABC'.charAt(index) }));

type Measure = Omit<Evidence, 'rows'> & { of(facts: Facts): number | undefined };

export const SUCCESS: Measure = {
  title: 'Letters that arrive',
  format: percent,
  full: 1,
  of: (facts) => facts.success,
};
export const HOPS: Measure = { title: 'Hops of those that arrive', format: hops, of: (facts) => facts.hops };

export const SHORTEST: Measure = { title: 'Shortest path, in hops', format: hops, of: ({ claims }) => claims.shortest };
export const CLUSTERING: Measure = {
  title: 'Friends who know each other',
  format: percent,
  full: 1,
  of: ({ network }) => network.clustering,
};

/** Evidence that sets the run as the step began beside the run now. `label` names either by what differs. */
export const compared =
  (label: (scenario: Scenario) => string, ...measures: Measure[]) =>
  (before: Facts, now: Facts): Evidence[] =>
    measures.map((measure) => ({
      ...measure,
      rows: [...new Map([before, now].map((facts) => [label(facts.scenario), measure.of(facts)]))],
    }));

export const TREE: Changes = { q: 0, eps: 0, lambda: 1 };
export const WITH_NEIGHBOURS: Changes = { eps: 0, lambda: 1 };
export const GREEDY: Changes = { lambda: 1 };
