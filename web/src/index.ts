// The entry of `sscn`: the simulator without a page. It computes on the calling thread.

import init, { declarations, Lab, __wbg_reset_state as restart, supplyTowns } from '#own-core';
import { loadTownTable, loadWasm } from '#parts';
import type { Delivery } from '../wasm/sscn.js';
import { Failure, isCoded, messageOf } from './base/message.js';
import type { Figure, InWords, Report } from './base/results.js';
import { asTrap } from './engine/errors.js';
import { withTowns } from './engine/towns.js';
import { inEnglish } from './language/english.js';

export type { Delivery, Figure, Report };

let lab: Lab | undefined;

const inPlainWords = (error: unknown) =>
  error instanceof Failure || isCoded(error)
    ? new Error(inEnglish(messageOf(error)), { cause: (error as Error).cause })
    : error;

/** One lab serves all calls, so that calls on one country build it once. */
async function withLab<T>(link: string, work: (lab: Lab) => T): Promise<InWords<T>> {
  if (typeof link !== 'string') throw new TypeError('A link must be text, such as "seed=7&eps=0.1".');
  if (!lab) await init({ module_or_path: await loadWasm() });
  const attempt = () => {
    lab ??= new Lab(undefined);
    return work(lab);
  };
  try {
    return inEnglish((await withTowns(attempt, async (name) => supplyTowns(name, await loadTownTable(name)))) as T);
  } catch (error) {
    const trap = asTrap(error);
    if (!trap) throw inPlainWords(error);
    // A trap leaves Rust's memory in any state.
    lab = undefined;
    restart();
    throw inPlainWords(trap);
  }
}

/** Builds the link's network and runs its experiment, and its process if it names one. */
export const run = (link = ''): Promise<Report> => withLab(link, (lab) => lab.run(link));

/** Computes a figure's charts and numbers. */
export const figure = (name: string, link = ''): Promise<Figure> =>
  withLab(link, (lab) => lab.figure(String(name), link));

/** Sends one letter for each pair of ids, and answers in the same order. */
export const route = (
  link: string,
  pairs: readonly (readonly [source: number, target: number])[],
): Promise<Delivery[]> =>
  withLab(link, (lab) => {
    const isPair = (pair: unknown) =>
      Array.isArray(pair) && pair.length === 2 && pair.every((id) => typeof id === 'number' && id === id >>> 0);
    if (!Array.isArray(pairs) || !pairs.every(isPair))
      throw new TypeError('Pairs must be a list of [source, target], in whole numbers from 0.');
    const answers = lab.route(link, Uint32Array.from(pairs.flat()));
    const { outcomes } = declarations();
    return pairs.map((_, index) => ({
      outcome: outcomes[answers[2 * index] ?? 0] ?? 'stuck',
      hops: answers[2 * index + 1] ?? 0,
    }));
  });

/** Runs the link's `vary` over its `seeds`, and gives CSV with one row for each run. */
export const sweep = (link: string): Promise<string> => withLab(link, (lab) => lab.sweep(link));

/** Writes the link's network. `nodes` and `edges` are CSV. */
export const exportNetwork = (link: string, format: 'nodes' | 'edges' | 'graphml' | 'gexf'): Promise<Blob> =>
  withLab(link, (lab) => {
    const pieces: Uint8Array<ArrayBuffer>[] = [];
    lab.export(link, String(format), (piece) => pieces.push(piece));
    return new Blob(pieces);
  });
