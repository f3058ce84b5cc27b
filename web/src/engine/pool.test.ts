// The pool and its worker clients, on fake workers and a fake clock.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { messageOf } from '../base/message.js';
import { once } from '../base/once.js';
import { inEnglish } from '../language/english.js';
import { Pool, type PoolJob } from './pool.js';

const { FakeWorker, workers } = vi.hoisted(() => {
  const workers: FakeWorker[] = [];

  /** Stays on each job until the test ends it. */
  class FakeWorker extends EventTarget {
    lock?: string;
    imports = 0;
    terminated = false;
    /** The names of the jobs that it has started, in order. */
    readonly jobs: string[] = [];
    call?: { resolve(): void; reject(error: Error): void };
    readonly api = {
      hold: async (lock: string) => Boolean(Object.assign(this, { lock })),
      load: async () => {},
      adopt: async () => ++this.imports,
      query: (name: string) =>
        new Promise((resolve, reject) => {
          this.jobs.push(name);
          this.call = { resolve: () => resolve(`${name} done`), reject };
        }),
    };

    constructor() {
      super();
      workers.push(this);
    }

    terminate() {
      this.terminated = true;
    }
  }
  return { FakeWorker, workers };
});
type FakeWorker = InstanceType<typeof FakeWorker>;

vi.mock('./worker.js?worker&inline', () => ({ default: FakeWorker }));
vi.mock('comlink', () => ({ wrap: (worker: FakeWorker) => worker.api }));
vi.mock('./towns.js', () => ({ loadedTowns: new Map() }));
vi.mock('./core.js', () => ({ coreBytes: async () => 'core' }));

const MAP = { priority: -1 };
const listener = { onProgress: vi.fn(), onRestart: vi.fn() };
const lockWaiters = new Map<string, () => void>();
let pool: Pool;

function start(cores: number, gigabytes = 8) {
  const locks = { request: (name: string, granted: () => void) => lockWaiters.set(name, granted) };
  vi.stubGlobal('navigator', { hardwareConcurrency: cores, deviceMemory: gigabytes, locks });
  pool = new Pool(listener);
}

/** Gives a record of the job, which gains a `value` or an `error` when it settles. */
function submit(name: string, request: Partial<PoolJob<unknown>> = {}) {
  const controller = new AbortController();
  const job: { value?: unknown; error?: Error; cancel(): void } = { cancel: () => controller.abort() };
  const defaults = { network: 'A', people: 1000, priority: 0, signal: controller.signal };
  const { network: key, people, ties = 6 * people, ...rest } = { ...defaults, ...request };
  const country = { key, people, ties, imported: key === 'model=imported' };
  pool.submit({ ...rest, country, work: (api) => api.query(name as never, []) }).then(
    (value) => Object.assign(job, { value }),
    (error) => Object.assign(job, { error }),
  );
  return job;
}

const submitMany = (count: number, request: Partial<PoolJob<unknown>> = {}) =>
  Array.from({ length: count }, (_, index) => submit(`task ${index}`, request));
const wait = (ms = 1) => vi.advanceTimersByTimeAsync(ms);
const jobsByWorker = () => workers.map(({ jobs }) => jobs);

async function finish(...which: FakeWorker[]) {
  for (const worker of which) worker.call.resolve();
  await wait();
}

async function crash(worker: FakeWorker) {
  worker.dispatchEvent(new Event('error'));
  await wait();
}

function reportBuilding(worker: FakeWorker, done = 0.5) {
  worker.dispatchEvent(new MessageEvent('message', { data: { activity: 'Growing', done } }));
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.clearAllMocks();
  workers.length = 0;
});

afterEach(() => {
  pool.dispose();
  vi.useRealTimers();
});

describe('scheduling', () => {
  test('jobs run by priority, and in order of arrival within one', async () => {
    start(1);
    const jobs = [submit('late', { priority: 2 }), submit('a', { priority: 1 }), submit('b', { priority: 1 })];
    jobs.push(submit('early'));
    await wait();
    jobs.push(submit('map', MAP));
    for (const _ of jobs) await finish(workers[0]);
    expect(jobsByWorker()).toEqual([['early', 'map', 'a', 'b', 'late']]);
    expect(jobs.map(({ value }) => value)).toEqual(['late done', 'a done', 'b done', 'early done', 'map done']);
  });

  test('a map query overtakes tasks that were submitted in the same turn', async () => {
    start(1);
    submit('task');
    submit('map', MAP);
    await wait();
    expect(jobsByWorker()).toEqual([['map']]);
  });

  test.each([
    [1, 1],
    [3, 3],
    [64, 8],
  ])('%i cores give %i workers, with one job each', async (cores, expected) => {
    start(cores);
    submitMany(20);
    await wait();
    expect(workers.map(({ jobs }) => jobs.length)).toEqual(Array(expected).fill(1));
  });

  test('only the first worker answers the map, even while a helper is idle', async () => {
    start(2);
    submitMany(2);
    await wait();
    await finish(workers[1]);
    submit('map', MAP);
    await wait();
    expect(jobsByWorker()).toEqual([['task 0'], ['task 1']]);
    await finish(workers[0]);
    expect(jobsByWorker()).toEqual([['task 0', 'map'], ['task 1']]);
  });

  test('no helper starts while the map is waiting', async () => {
    start(2);
    submit('map', MAP);
    submitMany(2);
    await wait();
    expect(workers).toHaveLength(1);
    await finish(workers[0]);
    expect(jobsByWorker()).toEqual([['map', 'task 0'], ['task 1']]);
  });

  test('workers take different countries, and each keeps to its own', async () => {
    start(2);
    for (const name of ['A1', 'A2', 'B1', 'B2']) submit(name, { network: name[0] });
    await wait();
    await finish(workers[1], workers[0]);
    expect(jobsByWorker()).toEqual([
      ['A1', 'A2'],
      ['B1', 'B2'],
    ]);
  });

  test('a more urgent job wins over the country that a worker holds', async () => {
    start(1);
    submit('held');
    await wait();
    submit('held too', { priority: 1 });
    submit('urgent', { network: 'B' });
    await finish(workers[0]);
    expect(jobsByWorker()).toEqual([['held', 'urgent']]);
  });

  test('a worker keeps to its measurement, then takes one that no other has, then shares', async () => {
    start(2);
    const slices = (...names: string[]) => names.map((name) => submit(name, { measurement: name[0] }));
    slices('x1', 'y1');
    await wait();
    slices('y2', 'z1', 'x2');
    for (let round = 0; round < 3; round++) await finish(workers[0]);
    expect(jobsByWorker()).toEqual([['x1', 'x2', 'z1', 'y2'], ['y1']]);
  });

  test("a worker would rather share another's measurement than build a new country", async () => {
    start(2);
    for (const name of ['x1', 'y1']) submit(name, { measurement: name[0] });
    await wait();
    submit('elsewhere', { network: 'B', measurement: 'z' });
    submit('y2', { measurement: 'y' });
    await finish(workers[0]);
    expect(jobsByWorker()).toEqual([['x1', 'y2'], ['y1']]);
  });

  // A copy of four million people takes about 0.8 GB, and workers may have a third of the memory.
  test.each([
    [1, 1],
    [6, 2],
    [8, 3],
  ])('a device with %i GB holds four million people in %i workers', async (gigabytes, expected) => {
    start(8, gigabytes);
    submitMany(50, { people: 4e6 });
    await wait();
    expect(workers).toHaveLength(expected);
  });

  test('a dense country is held in fewer workers than its people alone would allow', async () => {
    start(8, 8);
    submitMany(50, { people: 3e5, ties: 6e7 });
    await wait();
    expect(workers).toHaveLength(2);
  });

  test.each([
    [1e6, 5, 1],
    [1e6, 50, 2],
    [1e4, 5, 2],
  ])('with %i people on the map, %i tasks are worth %i workers', async (people, tasks, expected) => {
    start(2);
    submit('map', { ...MAP, people });
    submitMany(tasks, { people });
    await wait();
    await finish(workers[0]);
    expect(workers).toHaveLength(expected);
  });

  test('an idle helper is stopped after a while, and the first worker stays', async () => {
    start(2);
    submitMany(2);
    await wait();
    await finish(...workers);
    await wait(5000);
    expect(workers.map(({ terminated }) => terminated)).toEqual([false, false]);
    await wait(60_000);
    expect(workers.map(({ terminated }) => terminated)).toEqual([false, true]);
  });

  test('a worker takes the imported network once, and again when it is replaced', async () => {
    start(1);
    const imports = [];
    for (const isNew of [true, false, true]) {
      if (isNew) pool.imported = once(async () => new Blob());
      submit('task', { network: 'model=imported' });
      await wait();
      await finish(workers[0]);
      imports.push(workers[0].imports);
    }
    expect(imports).toEqual([1, 1, 2]);
  });

  test("only the first worker's progress is reported, and it is cleared when the job ends", async () => {
    start(2);
    submitMany(2);
    await wait();
    for (const worker of workers) reportBuilding(worker);
    await finish(...workers);
    expect(listener.onProgress.mock.calls).toEqual([[{ activity: 'Growing', done: 0.5 }], []]);
  });
});

describe('cancellation', () => {
  test('a job that is cancelled already starts no worker', async () => {
    start(1);
    const job = submit('task', { signal: AbortSignal.abort() });
    await wait();
    expect(job.error?.name).toBe('AbortError');
    expect(workers).toEqual([]);
  });

  test('queued jobs are rejected at once and never run, and the others go on', async () => {
    start(1);
    const controller = new AbortController();
    submit('running');
    const cancelled = submitMany(2, { signal: controller.signal });
    submit('kept');
    await wait();
    controller.abort();
    await wait();
    expect(cancelled.map(({ error }) => error)).toEqual([controller.signal.reason, controller.signal.reason]);
    await wait(5000);
    await finish(workers[0]);
    expect(workers).toMatchObject([{ jobs: ['running', 'kept'], terminated: false }]);
  });

  test('a running job that ends within the grace period keeps its worker', async () => {
    start(1);
    const job = submit('cancelled');
    await wait();
    job.cancel();
    await wait(200);
    await finish(workers[0]);
    await wait(5000);
    expect(workers[0].terminated).toBe(false);
  });

  test('a running job that outlasts the grace period loses its worker, and is not tried again', async () => {
    start(1);
    const job = submit('cancelled');
    await wait();
    job.cancel();
    submit('next', { network: 'B' });
    await wait(300);
    expect(job.error?.name).toBe('AbortError');
    expect(workers).toMatchObject([
      { jobs: ['cancelled'], terminated: true },
      { jobs: ['next'], terminated: false },
    ]);
    expect(listener.onRestart).not.toHaveBeenCalled();
  });

  test.each([
    ['the map shows', MAP, 'B'],
    ['a queued job needs', {}, 'A'],
  ])('the grace period is longer on a large country that %s', async (_, request, nextNetwork) => {
    start(1);
    const job = submit('cancelled', { ...request, people: 1e6 });
    await wait();
    submit('next', { network: nextNetwork });
    job.cancel();
    await wait(2000);
    expect(workers[0].terminated).toBe(false);
    await wait(3000);
    expect(workers[0].terminated).toBe(true);
  });

  test('a worker may go on building a country for just as long as that is wanted', async () => {
    start(1);
    const job = submit('cancelled', MAP);
    await wait();
    reportBuilding(workers[0]);
    job.cancel();
    await wait(60_000);
    expect(workers[0].terminated).toBe(false);
    submit('other country', { ...MAP, network: 'B' });
    await wait(300);
    expect(workers[0].terminated).toBe(true);
  });

  test('once that country is built, the cancelled job has only the usual time', async () => {
    start(1);
    const job = submit('cancelled', MAP);
    await wait();
    reportBuilding(workers[0]);
    job.cancel();
    reportBuilding(workers[0], 1);
    await wait(2000);
    expect(workers[0].terminated).toBe(true);
  });

  test('disposal rejects every job and stops every worker for good', async () => {
    start(2);
    const jobs = submitMany(3);
    await wait();
    pool.dispose();
    await wait();
    expect(jobs.map(({ error }) => error?.name)).toEqual(Array(3).fill('AbortError'));
    expect(workers.map(({ terminated }) => terminated)).toEqual([true, true]);
    expect(vi.getTimerCount()).toBe(0);
    await wait(60_000);
    expect(workers).toHaveLength(2);
  });

  test('disposal while the core is loading starts no worker', async () => {
    start(1);
    const job = submit('map', MAP);
    pool.dispose();
    const late = submit('late');
    await wait();
    expect([job.error?.name, late.error?.name]).toEqual(['AbortError', 'AbortError']);
    expect(workers).toEqual([]);
  });
});

describe('failure', () => {
  test.each<[string, (worker: FakeWorker) => unknown]>([
    ['raises an error event', crash],
    ['traps', (worker) => worker.call.reject(new WebAssembly.RuntimeError('unreachable'))],
    ['is killed', (worker) => lockWaiters.get(worker.lock)()],
  ])('a job whose worker %s runs again on a new one', async (_, kill) => {
    start(1);
    const job = submit('task');
    await wait();
    await kill(workers[0]);
    await wait();
    await finish(workers[1]);
    expect(job.value).toBe('task done');
    expect(workers[0].terminated).toBe(true);
    expect(listener.onRestart).toHaveBeenCalledOnce();
  });

  test.each([
    Object.assign(new Error('panicked at router.rs: index out of bounds'), { name: 'Panic' }),
    new WebAssembly.RuntimeError('memory access out of bounds'),
    new RangeError('Maximum call stack size exceeded'),
  ])('a bug is not put down to memory, and its worker is replaced: $message', async (bug) => {
    start(1);
    const job = submit('fatal');
    submit('next', { priority: 1 });
    await wait();
    workers[0].call.reject(bug);
    await wait();
    expect(inEnglish(messageOf(job.error))).toContain(
      `a fault of its own. Please report it, with the link: ${bug.message}`,
    );
    expect(jobsByWorker()).toEqual([['fatal'], ['next']]);
  });

  test('a second crash fails the job, and the pool goes on', async () => {
    start(1);
    const job = submit('fatal');
    submit('next', { priority: 1 });
    await wait();
    await crash(workers[0]);
    await crash(workers[1]);
    expect(inEnglish(messageOf(job.error))).toContain('lack of memory');
    expect(jobsByWorker()).toEqual([['fatal'], ['fatal'], ['next']]);
  });

  test('a cancelled job is not tried again after a crash', async () => {
    start(1);
    const job = submit('task');
    await wait();
    job.cancel();
    await crash(workers[0]);
    expect(job.error).toBeDefined();
    expect(workers).toHaveLength(1);
  });

  test('an ordinary error reaches the caller, and costs no worker', async () => {
    start(1);
    const [job] = submitMany(2);
    await wait();
    workers[0].call.reject(new Error('There is no such city.'));
    await wait();
    expect(job.error?.message).toBe('There is no such city.');
    expect(jobsByWorker()).toEqual([['task 0', 'task 1']]);
  });
});
