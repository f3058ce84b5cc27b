import { coded, Failure } from '../base/message.js';

/** A worker was killed, or wasm could not get more memory. Either is most likely for lack of it. */
export class OutOfMemory extends Failure {
  constructor(options?: ErrorOptions) {
    super(coded('failure-memory'), options);
  }
}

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
  if (lacksMemory) return new OutOfMemory({ cause: error });
  return new Failure(coded('failure-bug', { cause: message }), {
    cause: error,
  });
}
