import { afterEach, beforeEach, describe, expect, type Mock, test, vi } from 'vitest';
import { WorkerCrash } from './errors.js';
import { MAP_PRIORITY, Pool } from './pool.js';

/** Every worker that has been started, in order. Each stands for a thread whose calls the test finishes. */
const workers = vi.hoisted(() => []);

vi.mock('./worker-client.js', () => ({
  WorkerClient: class {
    isAlive = true;
    imports = 0;

    constructor(isFull) {
      this.isFull = isFull;
      workers.push(this);
    }

    call(work) {
      return new Promise((resolve, reject) => {
        this.interrupt = reject;
        work({ worker: this, import: async () => ({ count: ++this.imports }) }).then(resolve, reject);
      });
    }

    end(reason) {
      this.isAlive = false;
      this.interrupt?.(reason);
    }
  },
}));

let pool: Pool;
let listener: { onProgress: Mock; onRestart: Mock };
/** The names of the jobs, in the order in which they started. */
let started: unknown[];

function startPool(cores, deviceMemory = 8) {
  vi.stubGlobal('navigator', { hardwareConcurrency: cores, deviceMemory });
  listener = { onProgress: vi.fn(), onRestart: vi.fn() };
  pool = new Pool(listener);
}

const pass = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);

function submit(name, { key = 'A', people = 1000, imported = false, ...rest } = {}) {
  const controller = new AbortController();
  const job = { ranOn: [], outcome: 'waiting', cancel: () => controller.abort(new Error('cancelled')) };
  const work = ({ worker }) =>
    new Promise((resolve, reject) => {
      started.push(name);
      job.ranOn.push(workers.indexOf(worker));
      job.finish = () => {
        resolve(name);
        return pass();
      };
      job.fail = (error) => {
        reject(error);
        return pass();
      };
    });
  pool.submit({ work, country: { key, people, imported }, priority: 0, signal: controller.signal, ...rest }).then(
    (value) => (job.outcome = value),
    (error) => (job.outcome = error.message),
  );
  return job;
}

async function crash(index) {
  workers[index].end(new WorkerCrash());
  await pass();
}

beforeEach(() => {
  vi.useFakeTimers();
  workers.length = 0;
  started = [];
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('scheduling', () => {
  test('jobs run one at a time on a worker, by priority and then as they came', async () => {
    startPool(1);
    const priorities = { late: 2, a: 0, rest: 1, b: 0 };
    const jobs = Object.fromEntries(
      Object.entries(priorities).map(([name, priority]) => [name, submit(name, { priority })]),
    );
    await pass();
    expect(started).toEqual(['a']);
    jobs.map = submit('map', { priority: MAP_PRIORITY });
    for (let turn = 0; turn < 5; turn++) await jobs[started.at(-1)].finish();
    expect(started).toEqual(['a', 'map', 'b', 'rest', 'late']);
    expect(Object.values(jobs).map(({ outcome }) => outcome)).toEqual(Object.keys(jobs));
    expect(workers.length).toBe(1);
  });

  test.each([
    [3, 3],
    [64, 8],
  ])('%i cores give %i workers', async (cores, expected) => {
    startPool(cores);
    for (let index = 0; index < 20; index++) submit(index);
    await pass();
    expect([workers.length, started.length]).toEqual([expected, expected]);
  });

  test('only the first worker answers the map, and no helper starts while it does', async () => {
    startPool(2);
    const [first, second] = ['first', 'second'].map((name) => submit(name, { priority: MAP_PRIORITY }));
    const tasks = ['x', 'y'].map((name) => submit(name));
    await pass();
    await first.finish();
    expect([started, workers.length]).toEqual([['first', 'second'], 1]);
    await second.finish();
    expect(tasks.map(({ ranOn }) => ranOn)).toEqual([[0], [1]]);
    const third = submit('third', { priority: MAP_PRIORITY });
    await tasks[1].finish();
    expect(third.ranOn).toEqual([]);
    await tasks[0].finish();
    expect(third.ranOn).toEqual([0]);
  });

  test('each worker takes a country of its own, and keeps to it', async () => {
    startPool(2);
    const [a1, a2, b1, b2] = ['A', 'A', 'B', 'B'].map((key) => submit(key, { key }));
    await pass();
    await b1.finish();
    await a1.finish();
    expect([a1, a2, b1, b2].map(({ ranOn }) => ranOn)).toEqual([[0], [0], [1], [1]]);
  });

  test('on one country, a worker keeps to its measurement', async () => {
    startPool(1);
    const [there] = ['there', 'back', 'there'].map((measurement) => submit(measurement, { measurement }));
    await pass();
    await there.finish();
    expect(started).toEqual(['there', 'there']);
  });

  test.each([
    ['a few tasks on the large country on show', { people: 1e6, jobs: 5, memory: 8 }, 1],
    ['many tasks on it', { people: 1e6, jobs: 40, memory: 8 }, 2],
    ['many tasks, with memory for one copy', { people: 1e6, jobs: 40, memory: 1 }, 1],
    ['a few tasks on a small one', { people: 50_000, jobs: 5, memory: 1 }, 2],
  ])('a helper joins only if it pays and fits: %s', async (_, { people, jobs, memory }, expected) => {
    startPool(2, memory);
    await submit('map', { people, priority: MAP_PRIORITY }).finish();
    for (let index = 0; index < jobs; index++) submit(index, { people });
    await pass();
    expect(workers.length).toBe(expected);
  });

  test('an idle helper is ended, and the first worker stays', async () => {
    startPool(2);
    const jobs = ['a', 'b'].map((name) => submit(name));
    await pass();
    for (const job of jobs) await job.finish();
    await pass(5000);
    expect(workers.map(({ isAlive }) => isAlive)).toEqual([true, true]);
    await pass(60_000);
    expect(workers.map(({ isAlive }) => isAlive)).toEqual([true, false]);
  });

  test('imported files get the full core, which reads each set of them once', async () => {
    startPool(1);
    const run = async (options) => {
      const job = submit('job', options);
      await pass();
      await job.finish();
    };
    await run();
    pool.dataset = { files: [], options: {}, people: 10 };
    await run({ imported: true });
    await run({ imported: true });
    expect(workers).toMatchObject([
      { isFull: false, isAlive: false, imports: 0 },
      { isFull: true, isAlive: true, imports: 1 },
    ]);
    pool.dataset = { ...pool.dataset };
    await run({ imported: true });
    expect([workers[1].imports, listener.onRestart.mock.calls.length]).toEqual([2, 0]);
  });
});

describe('cancelling', () => {
  test('a job that is cancelled in the queue, or beforehand, never runs', async () => {
    startPool(1);
    const [running, queued, other] = ['running', 'queued', 'other'].map((name) => submit(name));
    const early = submit('early', { signal: AbortSignal.abort(new Error('too late')) });
    await pass();
    queued.cancel();
    await running.finish();
    await other.finish();
    expect([started, queued.outcome, early.outcome]).toEqual([['running', 'other'], 'cancelled', 'too late']);
  });

  test('a worker that soon finishes a cancelled job is kept', async () => {
    startPool(1);
    const job = submit('job');
    await pass();
    job.cancel();
    await pass(100);
    await job.finish();
    const next = submit('next', { key: 'B' });
    await pass(5000);
    expect([workers[0].isAlive, next.ranOn]).toEqual([true, [0]]);
  });

  test('one that runs on is replaced, and the cancelled job is not tried again', async () => {
    startPool(1);
    const [job, next] = [submit('job'), submit('next', { key: 'B' })];
    await pass();
    job.cancel();
    await pass(300);
    expect([workers[0].isAlive, job.outcome, next.ranOn, started]).toEqual([false, 'cancelled', [1], ['job', 'next']]);
    expect(listener.onRestart).not.toHaveBeenCalled();
  });

  test('it gets longer if its country is still wanted, and as long as it takes to build that', async () => {
    startPool(1);
    const [job] = [submit('job', { people: 1e6 }), submit('next', { people: 1e6 })];
    await pass();
    workers[0].isBuilding = true;
    job.cancel();
    await pass(60_000);
    workers[0].isBuilding = false;
    await pass(2000);
    expect(workers[0].isAlive).toBe(true);
    await pass(2000);
    expect(workers[0].isAlive).toBe(false);
  });

  test('disposing ends every worker and every job, and starts nothing more', async () => {
    startPool(2);
    const jobs = ['a', 'b', 'c'].map((name) => submit(name));
    await pass();
    pool.dispose();
    await pass(60_000);
    expect(jobs.map(({ outcome }) => outcome)).toEqual(Array(3).fill('The simulator was removed.'));
    expect([workers.map(({ isAlive }) => isAlive), started]).toEqual([
      [false, false],
      ['a', 'b'],
    ]);
  });
});

describe('failing', () => {
  test('after a crash the job runs once more, on a new worker', async () => {
    startPool(1);
    const job = submit('job');
    await pass();
    await crash(0);
    await job.finish();
    expect([job.ranOn, job.outcome, listener.onRestart.mock.calls.length]).toEqual([[0, 1], 'job', 1]);
  });

  test('a second crash is reported, and other jobs go on', async () => {
    startPool(1);
    const job = submit('job');
    await pass();
    await crash(0);
    const next = submit('next');
    await crash(1);
    expect([job.outcome, next.ranOn]).toEqual([expect.stringContaining('stopped twice'), [2]]);
  });

  test('an ordinary error goes to the caller, and the worker stays', async () => {
    startPool(1);
    const job = submit('job');
    await pass();
    await job.fail(new Error('There is no City 9.'));
    expect([job.outcome, started, workers[0].isAlive]).toEqual(['There is no City 9.', ['job'], true]);
  });
});
