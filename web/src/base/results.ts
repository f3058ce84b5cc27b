// The types of what programs are given, in which every message is English text.
import type * as core from '../../wasm/sscn.js';

export type InWords<T> = T extends { code: string }
  ? string
  : T extends Blob
    ? T
    : T extends object
      ? { [Key in keyof T]: InWords<T[Key]> }
      : T;

export type Report = InWords<core.Report>;
export type Figure = InWords<core.Figure>;
