// The session on the real core, without workers.
import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { loadCore } from './core.js';
import { Session } from './session.js';

vi.mock('./worker-client.js', () => ({ WorkerClient: class {} }));

let session: Session;
/** The links that it has announced, each with whether the change was minor. */
let announced: [string, boolean][];

const pass = (milliseconds = 1) => vi.advanceTimersByTimeAsync(milliseconds);

/** Keeps the session busy until the returned function is called. */
function startWork() {
  let finish: () => void;
  void session.track(new Promise((resolve) => (finish = resolve)));
  return () => {
    finish();
    return pass();
  };
}

beforeAll(loadCore);

beforeEach(async () => {
  vi.useFakeTimers();
  announced = [];
  session = new Session({ onChange: (link, minor) => announced.push([link, minor]) }, false);
  session.open('seed=7');
  await pass();
});

afterEach(() => vi.useRealTimers());

describe('opening a link', () => {
  test('shows its run and its notices, and announces nothing', async () => {
    session.open('eps=10%&colour=red');
    expect([session.run.scenario.eps, session.notices, announced]).toEqual([
      0.1,
      [expect.stringContaining('colour')],
      [],
    ]);
    expect(session.state).toBe('working');
    await pass();
    expect(session.state).toBe('ready');
  });

  test('that is refused offers the same link without the bad key', () => {
    session.open('seed=3&eps=2');
    expect([session.state, session.blocker]).toMatchObject(['error', { kind: 'link', key: 'eps' }]);
    session.proceed(session.blocker.fallback);
    expect([session.blocker, session.run.scenario]).toMatchObject([undefined, { seed: '3', eps: 0.05 }]);
    expect(announced).toEqual([[session.run.link, true]]);
  });

  test.each(['n=600000', 'vary=n=1000,600000'])('for a large country (%s) asks first, and only once', (link) => {
    session.open(link);
    expect([session.blocker.kind, session.run.scenario.seed]).toEqual(['size', '7']);
    session.proceed(link, {}, session.blocker.run.country.people);
    session.open('n=600000&seed=8');
    expect([session.blocker, session.run.scenario.n]).toEqual([undefined, 600_000]);
    session.open('n=600001');
    expect(session.blocker.kind).toBe('size');
  });
});

describe('a change from a control', () => {
  test('is announced, and a large country is not asked about', () => {
    expect(session.change({ n: 900_000 })).toBe(true);
    expect([session.blocker, announced]).toEqual([undefined, [[expect.stringMatching(/seed=7&n=900000/), false]]]);
  });

  test('that is refused leaves the run as it was, until the next one clears the message', () => {
    const { run } = session;
    expect(session.change({ q: -1 })).toBe(false);
    expect([session.run, session.refusal.key, session.state, announced]).toEqual([run, 'q', 'ready', []]);
    session.change({ q: 3 });
    expect(session.refusal).toBeUndefined();
  });

  test('of the page alone changes nothing that work depends on', () => {
    const { resultKey, settings, country } = session.run;
    session.change({ theme: 'dark', view: 'lessons', chain: '1-2' });
    expect(session.run).toEqual(expect.objectContaining({ resultKey, settings, country }));
    expect(settings).not.toHaveProperty('theme');
    session.change({ lambda: 1 });
    expect([session.run.resultKey === resultKey, session.run.country]).toEqual([false, country]);
  });
});

describe('a drag', () => {
  test('takes effect at once when nothing is running, and is announced only when it ends', () => {
    session.drag({ q: 6 });
    expect([session.run.scenario.q, announced]).toEqual([6, []]);
    session.change({ q: 6 });
    expect(announced.length).toBe(1);
  });

  test('waits for running work, and then only its newest value counts', async () => {
    const [finish, seen] = [startWork(), []];
    session.addEventListener('update', () => seen.push(session.run.scenario.q));
    for (const q of [6, 7, 8]) session.drag({ q });
    await pass(100);
    expect(seen).toEqual([]);
    await finish();
    expect(seen).toEqual([8]);
  });

  test('does not wait for slow work for long', async () => {
    startWork();
    session.drag({ q: 9 });
    await pass(300);
    expect(session.run.scenario.q).toBe(9);
  });

  test('that is still waiting cannot undo a later change', async () => {
    const finish = startWork();
    session.drag({ q: 9 });
    session.change({ q: 2 });
    await finish();
    await pass(1000);
    expect([session.run.scenario.q, session.state]).toEqual([2, 'ready']);
  });
});

describe('its state', () => {
  test('is working until the last piece of work has ended, in failure or not', async () => {
    const finish = startWork();
    await Promise.all([session.track(Promise.reject(new Error('cancelled'))), pass()]);
    expect(session.state).toBe('working');
    await finish();
    expect(session.state).toBe('ready');
  });

  test.each([
    ['trying again', () => session.retry()],
    ['any change', () => session.change({ theme: 'dark' })],
  ])('after a failure is an error, until %s starts all work afresh', async (_, recover) => {
    const { epoch } = session;
    session.identify('abc');
    session.fail(new Error('No memory.'));
    expect([session.state, session.failure, session.fingerprint]).toEqual(['error', 'No memory.', undefined]);
    recover();
    await pass();
    expect([session.state, session.epoch > epoch]).toEqual(['ready', true]);
  });
});
