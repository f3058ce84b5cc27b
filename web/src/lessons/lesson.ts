// What a lesson is made of. A lesson is data: views/lessons plays it. Its words are in the catalogue.

import type { CityMark, NetworkSummary, Scenario, SpreadResults } from '../../wasm/sscn.js';
import type { Code, Message } from '../base/message.js';
import { coded } from '../base/message.js';
import type { Changes } from '../engine/core.js';
import { t } from '../language/words.js';
import { hops, percent } from '../ui/format.js';

/** Of each message that has this attribute, the rest of its code after `Prefix`. */
type Having<
  Attribute extends string,
  Prefix extends string = '',
  Own = Code,
> = Own extends `${Prefix}${infer Name}.${Attribute}` ? Name : never;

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

export type StepMap =
  | { show: 'reach' | 'births' | 'growth' | 'spread' | 'america' }
  | { show: 'game'; world: 'country' | 'america' }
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
  title: Message;
  format(value: number | undefined): string;
  rows: [label: Message, value: number | undefined][];
  /** The value of a full bar, if that is not the largest row's. */
  full?: number;
}

/** Its step's message has the `.question`, and the options `.a`, `.b` and so on. */
export interface Prediction {
  /** What is shown until then, where the step's own map would give the answer away. */
  map?: StepMap;
  /** What changes once the reader has guessed. */
  change?: Changes;
  /** For each option, what the map then tries out. */
  tries?: Changes[];
  /** The index of the right option, judged from the runs before and after the change. */
  answer(before: Facts, after: Facts): number;
  explain(before: Facts, after: Facts): string;
}

export interface Step {
  /** Its title, with the one thing to do as `.task`. That and all that follows wait for any guess. */
  message: Having<'task'>;
  /** Link keys that differ from the paper's settings. The seed is the reader's. */
  settings?: Changes;
  /** Grows another country than the one that the reader has already seen. */
  isElsewhere?: boolean;
  map: StepMap;
  /** One paragraph a line. Without this it is the message's `.text`. */
  text?(facts: Facts): string;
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
  /** Names the lesson in links, for good. Its title and its `.blurb` are the message `lesson-NAME`. */
  name: Having<'blurb', 'lesson-'>;
  /** Its place in the list. */
  order: number;
  /** Whether it belongs to the short course that comes first. */
  isCore?: boolean;

  steps: Step[];
}

/** Which of the ranges that `limits` cut holds the value: 0 below the first limit, and so on. */
export const rangeOf = (value: number | undefined, limits: number[]) =>
  limits.filter((limit) => (value ?? 0) >= limit).length;

type Measure = Omit<Evidence, 'rows'> & { of(facts: Facts): number | undefined };

export const SUCCESS: Measure = {
  title: coded('evidence-success'),
  format: percent,
  full: 1,
  of: (facts) => facts.success,
};
export const HOPS: Measure = { title: coded('evidence-hops'), format: hops, of: (facts) => facts.hops };

export const SHORTEST: Measure = {
  title: coded('evidence-shortest'),
  format: hops,
  of: ({ claims }) => claims.shortest,
};
export const CLUSTERING: Measure = {
  title: coded('evidence-clustering'),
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

/** "q = 5". */
export const equation = (symbol: string, value: number) => t('equation', { symbol, value });
