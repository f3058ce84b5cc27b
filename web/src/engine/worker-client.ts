// One worker, as the page sees it.

import { type Remote, wrap } from 'comlink';
import { coded, Failure } from '../base/message.js';
import { coreBytes } from './core.js';
import { asTrap, OutOfMemory } from './errors.js';
import type { Progress, WorkerApi } from './worker.js';
// Inline and classic: the only kind that starts from file://, in a sandbox and from another origin's script.
import LabWorker from './worker.js?worker&inline';

export type Api = Remote<WorkerApi>;

const BLOCKED = coded('failure-workers');

/** A worker that has no core yet, and the lock that it holds, if it could get one. */
function spawn() {
  const worker = new LabWorker();
  const api = wrap<WorkerApi>(worker);
  const name = `sscn-${Math.random()}`;
  const lock = new Promise<string | undefined>((resolve, reject) => {
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      reject(new Failure(BLOCKED));
    });
    void api.hold(name).then((isHeld) => resolve(isHeld ? name : undefined));
  });
  // A spare worker's failure is reported when it is used.
  lock.catch(() => {});
  return { worker, api, lock };
}

let spare: ReturnType<typeof spawn> | undefined;

/** Starts the first worker while the core is still on its way. */
export function spawnSpareWorker(): void {
  try {
    spare ??= spawn();
  } catch {
    // The client that tries again will say why.
  }
}

export class WorkerClient {
  /** The country that it built last. */
  country = '';
  /** Whether it is in the middle of building one. */
  isBuilding = false;
  /** The imported network that it holds. */
  network?: Blob;
  /** The tables of towns that it has been given. */
  readonly towns = new Set<string>();
  private worker?: Worker;
  private readonly api: Promise<Api>;
  private interrupt?: (reason: Error) => void;
  private ended?: Error;

  constructor(onProgress: (progress: Progress) => void = () => {}) {
    this.api = this.start(onProgress);
    this.api.catch((error: Error) => this.end(error));
  }

  private async start(onProgress: (progress: Progress) => void): Promise<Api> {
    const bytes = await coreBytes();
    if (this.ended) throw this.ended;
    let spawned = spare;
    spare = undefined;
    try {
      spawned ??= spawn();
    } catch (cause) {
      throw new Failure(BLOCKED, { cause });
    }
    const { worker, api } = spawned;
    this.worker = worker;
    const watch = (lock?: string) => {
      worker.addEventListener('error', () => this.end(new OutOfMemory()));
      if (lock) void navigator.locks.request(lock, () => this.end(new OutOfMemory()));
    };
    spawned.lock.then(watch, (error: Error) => this.end(error));
    worker.addEventListener('message', ({ data }: MessageEvent<Progress>) => {
      if (!data.activity) return;
      this.isBuilding = data.done < 1;
      onProgress(data);
    });
    // Messages keep their order, so the first call need not wait for the worker to start or to answer this.
    api.load(bytes).catch((error: Error) => this.end(asTrap(error) ?? error));
    return api;
  }

  get isAlive(): boolean {
    return !this.ended;
  }

  /** One call at a time. It rejects if the worker ends first. */
  async call<T>(work: (api: Api) => Promise<T>): Promise<T> {
    try {
      return await new Promise<T>((resolve, reject) => {
        this.interrupt = reject;
        this.api.then(work).then(resolve, reject);
      });
    } catch (error) {
      const trap = asTrap(error);
      if (trap) this.end(trap);
      throw this.ended ?? error;
    } finally {
      this.isBuilding = false;
    }
  }

  end(reason: Error = new DOMException('The worker is no longer needed.', 'AbortError')): void {
    this.ended ??= reason;
    this.worker?.terminate();
    this.interrupt?.(this.ended);
  }
}
