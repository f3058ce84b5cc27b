import { coded } from '../language/message.js';

/** What to tell the reader about anything that was thrown, coded if it is ours. */
export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** A worker was killed, or wasm could not get more memory. Either is most likely for lack of it. */
export class OutOfMemory extends Error {}

/** What went wrong, if this error left the wasm instance unfit for more work. */
export function asTrap(error: unknown): Error | undefined {
  if (!(error instanceof Error)) return undefined;
  const { name, message } = error;
  // Rust aborts without a panic when an allocation fails. Firefox has its own name for a stack overflow.
  const lacksMemory = {
    Panic: message.includes('capacity overflow'),
    RuntimeError: /unreachable/i.test(message),
    RangeError: !/stack/i.test(message),
    InternalError: false,
  }[name];
  if (lacksMemory === undefined) return undefined;
  if (lacksMemory) return new OutOfMemory(coded('failure-memory'), { cause: error });
  return new Error(coded('failure-bug', { cause: message }), {
    cause: error,
  });
}
