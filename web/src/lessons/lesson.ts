// What a lesson is made of. A lesson is data: views/lessons plays it.
import type { NetworkSummary, Scenario, SpreadResults } from '../../wasm/sscn.js';
import type { Changes } from '../engine/core.js';

/** What one run came to. Every number in a lesson's text comes from here, so that it is true on any seed. */
export interface Facts {
  scenario: Scenario;
  network: NetworkSummary;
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
  | { show: 'letter' | 'reach' | 'births' | 'growth' | 'spread' | 'game' }
  | { show: 'country'; colouring?: 'hubs' | 'movers'; closeness?: 'city' | 'street'; cells?: boolean };

export interface Prediction {
  question: string;
  options: string[];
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
  stage: Stage;
  text(facts: Facts): string[];
  /** The one thing to do. Where there is a prediction, this and all that follows wait for the guess. */
  task: string;
  prediction?: Prediction;
  control?: keyof Scenario;
  /** A line that follows the control. */
  reading?(facts: Facts): string;
  /** With no charts, it only supplies claims. */
  figure?: { name: string; charts: number[] };
}

export interface Lesson {
  /** Names the lesson in links, for good. */
  name: string;
  /** Its place in the list. */
  order: number;
  title: string;
  blurb: string;
  steps: Step[];
}

/** Which of the ranges that `limits` cut holds the value: 0 below the first limit, and so on. */
export const rangeOf = (value: number | undefined, limits: number[]) =>
  limits.filter((limit) => (value ?? 0) >= limit).length;

export const TREE: Changes = { q: 0, eps: 0, lambda: 1 };
export const WITH_NEIGHBOURS: Changes = { eps: 0, lambda: 1 };
export const GREEDY: Changes = { lambda: 1 };
