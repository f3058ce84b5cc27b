// Runs a study to its end: asks the core what it needs, has that done, and asks again.
import type { Draft, PlannedTask } from '../../wasm/sscn.js';

/** A result so far, and the share of its known work that is done. */
export interface PartialResult<T> {
  result: T;
  done: number;
}

export interface Study<T> {
  /** The best answer from the results that are in. */
  draft(withTasks: boolean): Draft<T>;
  /** Has a task done, and records its result. */
  perform(task: PlannedTask, signal: AbortSignal): Promise<void>;
}

const REDRAW_MS = 250;

const partial = <T>({ result, left, total }: Draft<T>) => ({ result, done: total ? 1 - left / total : 1 });

/** `show` is given the result as it grows. If one task fails, the others are cancelled. */
export async function runStudy<T>(
  study: Study<T>,
  signal: AbortSignal,
  show?: (partial: PartialResult<T>) => void,
  /** Whether to show what is in before any more has been done. */
  showsAtOnce = false,
): Promise<PartialResult<T>> {
  const ended = new AbortController();
  const either = AbortSignal.any([signal, ended.signal]);
  let [left, nextRedraw] = [0, 0];
  const perform = async (task: PlannedTask) => {
    await study.perform(task, either);
    const start = performance.now();
    if (--left === 0 || !show || start < nextRedraw || either.aborted) return;
    show(partial(study.draft(false)));
    // A large study is slow to draft, and must not take the main thread over.
    nextRedraw = start + Math.max(REDRAW_MS, 40 * (performance.now() - start));
  };
  try {
    // An answer can raise further questions, so only a draft that asks for nothing is final.
    for (;;) {
      const plan = study.draft(true);
      left = plan.tasks.length;
      if (left === 0) return partial(plan);
      if (showsAtOnce && plan.left < plan.total) show?.(partial(plan));
      await Promise.all(plan.tasks.map(perform));
    }
  } finally {
    ended.abort();
  }
}
