/** What to tell the reader about anything that was thrown. */
export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** A worker died, or its wasm trapped, which is how running out of memory shows. */
export class WorkerCrash extends Error {}
