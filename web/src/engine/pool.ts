// Shares work among workers. Each builds its own copy of a country, as embedded pages cannot share memory.
import type { CountryInfo } from '../../wasm/sscn.js';
import { type Api, Crash, type Dataset, Hand } from './hand.js';
import type { Progress } from './worker.js';

export interface Order<T> {
  work: (api: Api) => Promise<T>;
  country: CountryInfo;
  /** Tasks with the same value are slices of one measurement, and share what a worker prepares for it. */
  topic?: string;
  /** Lower goes first. Below 0 is a question from the map, which only the first worker answers. */
  rank: number;
  signal: AbortSignal;
  writesFiles?: boolean;
}

interface Ticket extends Order<unknown> {
  resolve: (value: unknown) => void;
  reject: (reason: unknown) => void;
  retried?: boolean;
}

interface Desk {
  hand?: Hand;
  ticket?: Ticket;
  /** That of its latest task. */
  topic?: string | undefined;
  /** Fires when the ticket's owner has been gone too long, or when an idle helper is to retire. */
  timer?: ReturnType<typeof setTimeout>;
}

const MOST_WORKERS = 8;
const BYTES_PER_PERSON = 200;
/** Up to this size a country is built so fast that a helper always pays its way. */
const SMALL = 200_000;
const TASKS_WORTH_A_COPY = 24;
const GRACE_MS = 250;
const RETIRE_MS = 20_000;
/** How far down the queue a worker looks for a task that suits it. */
const LOOKAHEAD = 400;
const CRASHED =
  'The computation stopped twice, most likely for lack of memory. Try fewer people, or fewer friends each.';

export class Pool {
  /** The imported files, which each worker reads for itself. */
  dataset?: Dataset;
  private queue: Ticket[] = [];
  private readonly desks: Desk[] = Array.from(
    { length: Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS) },
    () => ({}),
  );
  private readonly watched = new WeakSet<AbortSignal>();
  /** The country that the map asked for last. */
  private shown = '';
  private nextDispatch?: ReturnType<typeof setTimeout>;

  constructor(private readonly listener: { onProgress(progress?: Progress): void; onRestart(): void }) {}

  submit<T>(order: Order<T>): Promise<T> {
    const { signal } = order;
    if (signal.aborted) return Promise.reject(signal.reason);
    if (!this.watched.has(signal)) signal.addEventListener('abort', () => this.withdraw(signal));
    this.watched.add(signal);
    if (order.rank < 0) this.shown = order.country.key;
    return new Promise<T>((resolve, reject) =>
      this.enqueue({ ...order, resolve: (value) => resolve(value as T), reject }),
    );
  }

  dispose(): void {
    const reason = new DOMException('The simulator was removed.', 'AbortError');
    for (const ticket of this.queue.splice(0)) ticket.reject(reason);
    for (const desk of this.desks.splice(0)) {
      clearTimeout(desk.timer);
      desk.hand?.end(reason);
    }
  }

  private enqueue(ticket: Ticket): void {
    this.queue.splice(this.queue.findLastIndex(({ rank }) => rank <= ticket.rank) + 1, 0, ticket);
    // Tasks wait a moment, for the rest of their batch and for any question that the map is about to ask.
    if (ticket.rank < 0) this.dispatch();
    else this.nextDispatch ??= setTimeout(() => this.dispatch());
  }

  private withdraw(signal: AbortSignal): void {
    for (const ticket of this.queue) if (ticket.signal === signal) ticket.reject(signal.reason);
    this.queue = this.queue.filter((ticket) => ticket.signal !== signal);
    for (const desk of this.desks) if (desk.ticket?.signal === signal) this.hurry(desk, desk.ticket, 0);
  }

  /** Wasm cannot be interrupted, so a worker that lingers on unwanted work is replaced. */
  private hurry(desk: Desk, ticket: Ticket, waited: number): void {
    desk.timer = setTimeout(() => {
      const countryIsWanted =
        ticket.country.key === this.shown || this.queue.some(({ country }) => country.key === ticket.country.key);
      // About what building the country again would cost.
      const patience = countryIsWanted ? 500 + ticket.country.people / 400 : 0;
      if (countryIsWanted && desk.hand?.building) this.hurry(desk, ticket, 0);
      else if (waited < patience) this.hurry(desk, ticket, waited + GRACE_MS);
      else desk.hand?.end(ticket.signal.reason);
    }, GRACE_MS);
  }

  private dispatch(): void {
    clearTimeout(this.nextDispatch);
    this.nextDispatch = undefined;
    for (const [index, desk] of this.desks.entries()) {
      // Starting a helper takes a core from the map that the reader is waiting for.
      const wouldDelayMap = index > 0 && !desk.hand?.isAlive && (this.desks[0]?.ticket?.rank ?? 0) < 0;
      if (desk.ticket || wouldDelayMap) continue;
      const chosen = this.choose(desk, index);
      if (!chosen) continue;
      this.queue.splice(this.queue.indexOf(chosen), 1);
      void this.serve(desk, chosen);
    }
  }

  /** Among the most urgent tasks, one on the country that this worker holds, else on one that no other holds. Likewise for topics. */
  private choose(desk: Desk, index: number): Ticket | undefined {
    const holds = (other: Desk | undefined, ticket: Ticket) =>
      other?.hand?.isAlive && other.hand.network === ticket.country.key;
    const budget = (((navigator as { deviceMemory?: number }).deviceMemory ?? 4) * 2 ** 30) / 3;
    const mayHelp = (ticket: Ticket) =>
      ticket.rank >= 0 &&
      (index + 1) * ticket.country.people * BYTES_PER_PERSON <= budget &&
      (holds(desk, ticket) ||
        ticket.country.people <= SMALL ||
        ticket.country.key !== this.shown ||
        this.queue.length >= TASKS_WORTH_A_COPY);
    const open = this.queue.slice(0, LOOKAHEAD).filter((ticket) => index === 0 || mayHelp(ticket));
    const first = open[0];
    if (!first || first.rank < 0) return first;
    const urgent = open.filter(({ rank }) => rank === first.rank);
    const held = urgent.filter((ticket) => holds(desk, ticket));
    return (
      held.find(({ topic }) => topic === desk.topic) ??
      held.find(({ topic }) => !this.desks.some((other) => other.topic === topic)) ??
      held[0] ??
      urgent.find((ticket) => !this.desks.some((other) => holds(other, ticket))) ??
      first
    );
  }

  private async serve(desk: Desk, ticket: Ticket): Promise<void> {
    clearTimeout(desk.timer);
    const isFirst = desk === this.desks[0];
    const isImported = ticket.country.imported;
    const needsFull = isImported || Boolean(ticket.writesFiles);
    if (needsFull && !desk.hand?.isFull) desk.hand?.end(new Crash());
    if (!desk.hand?.isAlive)
      desk.hand = new Hand(needsFull, (progress) => isFirst && this.listener.onProgress(progress));
    const { hand } = desk;
    const { dataset } = this;
    desk.ticket = ticket;
    desk.topic = ticket.topic;
    hand.network = ticket.country.key;
    try {
      const answer = await hand.call(async (api) => {
        if (dataset && hand.dataset !== dataset && isImported) {
          hand.building = true;
          const { error } = await api.import(dataset.files, dataset.options);
          if (error) throw new Error(error);
          hand.dataset = dataset;
        }
        return ticket.work(api);
      });
      ticket.resolve(answer);
    } catch (error) {
      if (error instanceof Crash && !ticket.retried && !ticket.signal.aborted) {
        this.listener.onRestart();
        this.enqueue({ ...ticket, retried: true });
      } else ticket.reject(error instanceof Crash ? new Error(CRASHED) : error);
    }
    clearTimeout(desk.timer);
    desk.ticket = undefined;
    if (isFirst) this.listener.onProgress();
    else desk.timer = setTimeout(() => hand.end(new Crash()), RETIRE_MS);
    this.dispatch();
  }
}
