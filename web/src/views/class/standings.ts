// What the view of a class shows, whether its links hold chains or formulas.

import type { TemplateResult } from 'lit';
import type { CodeWithoutValues } from '../../base/message.js';
import type { Entry, SetAside } from './entries.js';

export interface Histogram {
  title: string;
  /** Whether the bins are ranges of shares, and not whole numbers. */
  isByShare?: boolean;
  bins: { label: string; count: number; isApart?: boolean }[];
  /** `at` counts bins from the left edge of the first. */
  markers: { label: string; at: number; colour: string }[];
}

/** Words are made when they are drawn, as the language may change. */
export interface Standings {
  summary(): string;
  /** Of the columns after the nickname. */
  head: CodeWithoutValues[];
  rows: { entry: Entry; rank: string; cells(): (string | TemplateResult)[]; record: string[] }[];
  /** The names of each row's `record` in the CSV file. */
  fields: string[];
  histogram(): Histogram;
  /** `chosen` is drawn above the others. */
  map(chosen?: Entry): unknown;
  setAside: SetAside[];
}

export type Progress = (done: number, standings?: Standings) => void;
