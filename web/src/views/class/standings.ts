// What the view of a class shows, whether its links hold chains or formulas.
import type { TemplateResult } from 'lit';
import type { Entry, SetAside } from './entries.js';

export interface Histogram {
  title: string;
  bins: { label: string; count: number; isApart?: boolean }[];
  /** `at` counts bins from the left edge of the first. */
  markers: { label: string; at: number; colour: string }[];
}

export interface Standings {
  summary: string;
  /** Of the columns after the nickname. */
  head: string[];
  rows: { entry: Entry; rank: string; cells: (string | TemplateResult)[]; record: string[] }[];
  /** The names of each row's `record` in the CSV file. */
  fields: string[];
  histogram: Histogram;
  /** `chosen` is drawn above the others. */
  map(chosen?: Entry): unknown;
  setAside: SetAside[];
}

export type Progress = (done: number, standings?: Standings) => void;
