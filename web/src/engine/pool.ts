// Shares work among workers. Each builds its own copy of a country, as embedded pages cannot share memory.

import type { CountryInfo } from '../../wasm/sscn.js';
import { coded, Failure } from '../base/message.js';
import { OutOfMemory } from './errors.js';
import { bytesFor, workerBudget } from './memory.js';
import { loadedTowns } from './towns.js';
import type { Progress } from './worker.js';
import { type Api, WorkerClient } from './worker-client.js';

/** The priority of a question from the map. It goes before all tasks, and only the first worker answers it. */
export const MAP_PRIORITY = -1;

export interface PoolJob<T> {
  work: (api: Api) => Promise<T>;
  country: CountryInfo;
  /** Jobs with the same value are slices of one measurement, and share what a worker prepares for it. */
  measurement?: string;
  /** Lower goes first. */
  priority: number;
  signal: AbortSignal;
}

export interface PoolListener {
  /** How far the first worker is with building a country. Called without a value when it is done. */
  onProgress(progress?: Progress): void;
  onRestart(): void;
}

interface QueuedJob extends PoolJob<unknown> {
  resolve: (value: unknown) => void;
  reject: (reason: unknown) => void;
  retried?: boolean;
}

/** A place for one worker, which is started when there is work and replaced when it ends. */
interface WorkerSlot {
  client?: WorkerClient;
  job?: QueuedJob;
  /** That of its latest job. */
  measurement?: string | undefined;
  /** Fires when a cancelled job has run on too long, or when an idle helper is to be ended. */
  timer?: ReturnType<typeof setTimeout>;
}

const MAX_WORKERS = 8;
/** Up to this size a country is built so fast that a helper always pays its way. */
const SMALL_COUNTRY = 200_000;
const JOBS_WORTH_A_COPY = 24;
const GRACE_MS = 250;
const IDLE_MS = 20_000;
/** How far down the queue a worker looks for a job that suits it. */
const LOOKAHEAD = 400;
const CRASHED = coded('failure-crashed');

const isForMap = (job?: QueuedJob) => job?.priority === MAP_PRIORITY;
const holdsCountry = ({ client }: WorkerSlot, job: QueuedJob) => client?.isAlive && client.country === job.country.key;

export class Pool {
  /** Gives the imported network, of which each worker takes a copy. */
  imported?: () => Promise<Blob>;
  private queue: QueuedJob[] = [];
  /** The first also serves the map. The others are helpers. */
  private readonly slots: WorkerSlot[] = Array.from(
    { length: Math.min(navigator.hardwareConcurrency || 2, MAX_WORKERS) },
    () => ({}),
  );
  private readonly watched = new WeakSet<AbortSignal>();
  /** The country that the map asked for last. */
  private shownCountry = '';
  private nextDispatch?: ReturnType<typeof setTimeout>;
  /** Why it takes no more jobs. */
  private disposal?: Error;

  constructor(private readonly listener: PoolListener) {}

  submit<T>(job: PoolJob<T>): Promise<T> {
    const { signal } = job;
    if (signal.aborted || this.disposal) return Promise.reject(signal.reason ?? this.disposal);
    if (!this.watched.has(signal)) signal.addEventListener('abort', () => this.cancel(signal));
    this.watched.add(signal);
    if (job.priority === MAP_PRIORITY) this.shownCountry = job.country.key;
    return new Promise<T>((resolve, reject) =>
      this.enqueue({ ...job, resolve: (value) => resolve(value as T), reject }),
    );
  }

  dispose(): void {
    const reason = new DOMException('The simulator was removed.', 'AbortError');
    this.disposal = reason;
    for (const job of this.queue.splice(0)) job.reject(reason);
    for (const slot of this.slots.splice(0)) {
      clearTimeout(slot.timer);
      slot.client?.end(reason);
    }
  }

  private enqueue(job: QueuedJob): void {
    this.queue.splice(this.queue.findLastIndex(({ priority }) => priority <= job.priority) + 1, 0, job);
    // Tasks wait a moment, for the rest of their batch and for any question that the map is about to ask.
    if (isForMap(job)) this.dispatch();
    else this.nextDispatch ??= setTimeout(() => this.dispatch());
  }

  private cancel(signal: AbortSignal): void {
    for (const job of this.queue) if (job.signal === signal) job.reject(signal.reason);
    this.queue = this.queue.filter((job) => job.signal !== signal);
    for (const slot of this.slots) if (slot.job?.signal === signal) this.endIfItRunsOn(slot, slot.job, 0);
  }

  /** Wasm cannot be interrupted, so a worker that goes on too long with a cancelled job is replaced. */
  private endIfItRunsOn(slot: WorkerSlot, job: QueuedJob, waitedMs: number): void {
    slot.timer = setTimeout(() => {
      const { key, people } = job.country;
      const countryIsWanted = key === this.shownCountry || this.queue.some(({ country }) => country.key === key);
      // About what building the country again would cost.
      const allowedMs = countryIsWanted ? 500 + people / 400 : 0;
      if (countryIsWanted && slot.client?.isBuilding) this.endIfItRunsOn(slot, job, 0);
      else if (waitedMs < allowedMs) this.endIfItRunsOn(slot, job, waitedMs + GRACE_MS);
      else slot.client?.end(job.signal.reason);
    }, GRACE_MS);
  }

  private dispatch(): void {
    clearTimeout(this.nextDispatch);
    this.nextDispatch = undefined;
    for (const [index, slot] of this.slots.entries()) {
      // Starting a helper takes a core from the map that the reader is waiting for.
      const wouldDelayMap = index > 0 && !slot.client?.isAlive && isForMap(this.slots[0]?.job);
      if (slot.job || wouldDelayMap) continue;
      const chosen = this.chooseJob(slot, index);
      if (!chosen) continue;
      this.queue.splice(this.queue.indexOf(chosen), 1);
      void this.run(slot, chosen);
    }
  }

  /** Whether memory allows this helper a copy of the job's country, and the work pays for building it. */
  private mayHelp(slot: WorkerSlot, index: number, job: QueuedJob): boolean {
    const { key, people } = job.country;
    const fits = (index + 1) * bytesFor(job.country) <= workerBudget();
    const pays = people <= SMALL_COUNTRY || key !== this.shownCountry || this.queue.length >= JOBS_WORTH_A_COPY;
    return !isForMap(job) && fits && (holdsCountry(slot, job) || pays);
  }

  /**
   * Among the most urgent jobs, a worker keeps to the country that it holds, and there to its own measurement.
   * Failing that, it takes one that no other worker is on.
   */
  private chooseJob(slot: WorkerSlot, index: number): QueuedJob | undefined {
    const open = this.queue.slice(0, LOOKAHEAD).filter((job) => index === 0 || this.mayHelp(slot, index, job));
    const first = open[0];
    if (!first || isForMap(first)) return first;
    const urgent = open.filter(({ priority }) => priority === first.priority);
    const held = urgent.filter((job) => holdsCountry(slot, job));
    return (
      held.find(({ measurement }) => measurement === slot.measurement) ??
      held.find(({ measurement }) => !this.slots.some((other) => other.measurement === measurement)) ??
      held[0] ??
      urgent.find((job) => !this.slots.some((other) => holdsCountry(other, job))) ??
      first
    );
  }

  private clientFor(slot: WorkerSlot): WorkerClient {
    const onProgress = (progress: Progress) => slot === this.slots[0] && this.listener.onProgress(progress);
    if (!slot.client?.isAlive) slot.client = new WorkerClient(onProgress);
    return slot.client;
  }

  private async run(slot: WorkerSlot, job: QueuedJob): Promise<void> {
    clearTimeout(slot.timer);
    const isFirst = slot === this.slots[0];
    const client = this.clientFor(slot);
    const { imported } = this;
    slot.job = job;
    slot.measurement = job.measurement;
    client.country = job.country.key;
    try {
      const answer = await client.call(async (api) => {
        if (imported && job.country.imported) {
          client.isBuilding = true;
          const network = await imported();
          if (client.network !== network) await api.adopt(network);
          [client.network, client.isBuilding] = [network, false];
        }
        const { towns } = job.country;
        if (towns && !client.towns.has(towns)) {
          await api.supplyTowns(towns, loadedTowns.get(towns) ?? '');
          client.towns.add(towns);
        }
        return job.work(api);
      });
      job.resolve(answer);
    } catch (error) {
      if (error instanceof OutOfMemory && !job.retried && !job.signal.aborted) {
        this.listener.onRestart();
        this.enqueue({ ...job, retried: true });
      } else job.reject(error instanceof OutOfMemory ? new Failure(CRASHED) : error);
    }
    clearTimeout(slot.timer);
    slot.job = undefined;
    if (isFirst) this.listener.onProgress();
    else if (client.isAlive) slot.timer = setTimeout(() => client.end(), IDLE_MS);
    this.dispatch();
  }
}
