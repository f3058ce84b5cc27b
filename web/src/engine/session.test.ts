// The session, with the real core reading its links.
import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { inEnglish } from '../language/english.js';
import { loadCore } from './core.js';
import { Session } from './session.js';

// A session computes nothing by itself, so no worker ever starts.
vi.mock('./worker.js?worker&inline', () => ({ default: class {} }));

const onChange = vi.fn();
let session: Session;

const wait = (ms = 1) => vi.advanceTimersByTimeAsync(ms);

/** Keeps the session working until the returned function is called. */
function startWork(): () => void {
  let finish = () => {};
  void session.track(new Promise<void>((resolve) => (finish = resolve)));
  return finish;
}

/** Collects each value that views get to see. */
function watch<T>(event: 'update' | 'state', value: () => T): T[] {
  const seen: T[] = [];
  session.addEventListener(event, () => seen.at(-1) === value() || seen.push(value()));
  return seen;
}

async function open(link: string) {
  session.open(link);
  await wait();
}

beforeAll(loadCore);

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('navigator', { hardwareConcurrency: 2 });
  onChange.mockClear();
  session = new Session({ onChange, onResult() {}, onFigure() {} }, false);
});

afterEach(() => {
  session.dispose();
  vi.useRealTimers();
});

describe('opening a link', () => {
  test('gives its run, with further keys laid over it, and announces no change', () => {
    session.open('seed=7&q=2&eps=10%', { q: 3 });
    expect(session.run?.scenario).toMatchObject({ seed: '7', q: 3, eps: 0.1 });
    expect(onChange).not.toHaveBeenCalled();
  });

  test('keeps nothing of the link before', async () => {
    await open('');
    const fresh = session.run;
    await open('q=2&colour=red');
    expect(inEnglish(session.notices)).toEqual([expect.stringContaining('colour')]);
    await open('');
    expect(session.run).toEqual(fresh);
    expect(session.notices).toEqual([]);
  });

  test('a bad value is a problem, whose fallback keeps the rest of the link', async () => {
    session.identify('old country');
    await open('q=2&eps=2');
    expect(session).toMatchObject({ state: 'error', fingerprint: undefined, blocker: { kind: 'link', key: 'eps' } });
    session.proceed(session.blocker.fallback);
    await wait();
    expect(session).toMatchObject({ state: 'ready', blocker: undefined, run: { scenario: { q: 2, eps: 0.05 } } });
    expect(onChange.mock.calls).toEqual([[session.run.link, true]]);
  });
});

describe('the question about size', () => {
  test.each([
    ['n=500000', undefined],
    ['n=500001', 'size'],
    ['vary=n=1000,600000', 'size'],
  ])('%s has the problem %s', async (link, kind) => {
    await open(link);
    expect(session.blocker?.kind).toBe(kind);
    expect(Boolean(session.run)).toBe(!kind);
  });

  test.each([
    ['an iPhone', { maxTouchPoints: 5 }, 'size'],
    ['a small Android phone', { maxTouchPoints: 5, deviceMemory: 1 }, 'size'],
    ['a large Android phone', { maxTouchPoints: 5, deviceMemory: 8 }, undefined],
    ['Safari on a Mac', { maxTouchPoints: 0 }, undefined],
  ])('comes sooner where memory may be short: %s', async (_, device, kind) => {
    session.dispose();
    vi.stubGlobal('navigator', { hardwareConcurrency: 2, ...device });
    session = new Session({ onChange, onResult() {}, onFigure() {} }, false);
    await open('n=409600');
    expect(session.blocker?.kind).toBe(kind);
    await open('');
    session.change({ n: 2e6 });
    expect(session.blocker?.kind).toBe(kind);
    for (const link of ['q=200', 'n=100000&colleagues=50', 'model=random&degree=150', 'vary=q=5,200']) {
      session.dispose();
      session = new Session({ onChange, onResult() {}, onFigure() {} }, false);
      await open(link);
      expect(session.blocker?.kind, link).toBe(kind);
      if (!kind) continue;
      expect(inEnglish(session.blocker.message)).toMatch(/up to [\d,]{9,} ties/);
      session.proceed(link, {}, session.blocker.run);
      expect(session.blocker).toBeUndefined();
    }
  });

  test('consent holds up to the size that was agreed to', async () => {
    await open('n=1000000');
    expect(inEnglish(session.blocker?.message)).toContain('1,000,000 people');
    session.proceed(session.blocker.run.link, {}, session.blocker.run);
    expect(session.run?.country.people).toBe(1e6);
    await open('n=900000');
    expect(session.run?.country.people).toBe(9e5);
    await open('n=1000001');
    expect(session.blocker?.kind).toBe('size');
  });

  test('proceeding without consent asks again, and announces nothing', async () => {
    await open('');
    session.proceed('n=1000000');
    expect(session.blocker?.kind).toBe('size');
    expect(onChange).not.toHaveBeenCalled();
  });

  test('a size that the reader sets is not asked about, then or on going back to it', async () => {
    await open('');
    session.change({ n: 1e6 });
    const { link } = session.run;
    await open('');
    await open(link);
    expect(session).toMatchObject({ blocker: undefined, run: { country: { people: 1e6 } } });
  });
});

describe('a change from a control', () => {
  test('of the page alone changes nothing that work depends on', () => {
    session.open('seed=7');
    const { resultKey, settings, country } = session.run;
    session.change({ theme: 'dark', view: 'lessons', chain: '1-2' });
    expect(session.run).toEqual(expect.objectContaining({ resultKey, settings, country }));
    expect(settings).not.toHaveProperty('theme');
    session.change({ lambda: 1 });
    expect([session.run.resultKey === resultKey, session.run.country]).toEqual([false, country]);
  });

  beforeEach(() => open('seed=7&q=2'));

  test('keeps the other keys, and announces the new link', () => {
    expect(session.change({ eps: 0.2 })).toBe(true);
    expect(session.run?.scenario).toMatchObject({ seed: '7', q: 2, eps: 0.2 });
    session.change({ q: null }, true);
    expect(session.run?.scenario.q).toBe(5);
    expect(onChange.mock.calls).toEqual([
      [expect.stringContaining('q=2'), false],
      [session.run.link, true],
    ]);
  });

  test('a refused value leaves the run alone, and is explained until a value is accepted', () => {
    const { run } = session;
    const refusals = watch('update', () => session.refusal?.key);
    expect(session.change({ eps: 2 })).toBe(false);
    expect(session).toMatchObject({ run, state: 'ready' });
    expect(inEnglish(session.refusal?.message)).toContain('0 to 1');
    expect(onChange).not.toHaveBeenCalled();
    session.change({ q: 3 });
    expect(refusals).toEqual(['eps', undefined]);
  });
});

describe('dragging', () => {
  let shown: number[];

  beforeEach(async () => {
    await open('q=0');
    shown = watch('update', () => session.run?.scenario.q);
  });

  test('an idle session follows at once, and announces only the end of the drag', () => {
    session.drag({ q: 1 });
    expect(shown).toEqual([1]);
    expect(onChange).not.toHaveBeenCalled();
    session.change({ q: 2 });
    expect(onChange).toHaveBeenCalledOnce();
  });

  test('a busy session takes only the newest value, as soon as its work ends', async () => {
    const finish = startWork();
    for (const q of [1, 2, 3]) session.drag({ q });
    await wait(50);
    expect(shown).toEqual([]);
    finish();
    await wait();
    expect(shown).toEqual([3]);
  });

  test('slow work holds a steady drag back for a quarter of a second at a time', async () => {
    startWork();
    for (let q = 1; q <= 6; q++) {
      session.drag({ q });
      await wait(100);
    }
    expect(shown).toEqual([3, 6]);
  });

  test.each([
    ['the end of the drag', () => session.change({ q: 9 }), [9]],
    ['a new link', () => session.open('q=9'), [9]],
    ['disposal', () => session.dispose(), []],
  ])('%s discards a value that is waiting', async (_, interrupt, expected) => {
    const finish = startWork();
    session.drag({ q: 1 });
    interrupt();
    finish();
    await wait(1000);
    expect(shown).toEqual(expected);
  });
});

describe('state', () => {
  test('is working until there is a run and views have had their turn', async () => {
    expect(session.state).toBe('working');
    session.open('');
    expect(session.state).toBe('working');
    await wait();
    expect(session.state).toBe('ready');
  });

  test('is ready only when all work has ended, well or badly', async () => {
    await open('');
    const states = watch('state', () => session.state);
    const finish = startWork();
    void session.track(Promise.reject(new Error('cancelled')));
    await wait(1000);
    expect(states).toEqual(['working']);
    finish();
    await wait();
    expect(states).toEqual(['working', 'ready']);
  });

  test('is not ready between one job and the next that it leads to', async () => {
    await open('');
    const states = watch('state', () => session.state);
    const finish = startWork();
    finish();
    // Lit renders some microtasks after a job ends.
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    startWork();
    await wait(1000);
    expect(states).toEqual(['working']);
  });

  test('a notice is listed once, and is no error', async () => {
    await open('');
    for (const notice of ['One.', 'Two.', 'One.']) session.notify(notice);
    expect(session).toMatchObject({ notices: ['One.', 'Two.'], state: 'ready' });
  });
});

describe('after a failure', () => {
  beforeEach(async () => {
    await open('q=2');
    session.identify('country');
    session.fail(new Error('Out of memory.'));
  });

  test('the state is an error, and no country is claimed', () => {
    expect(session).toMatchObject({ state: 'error', failure: 'Out of memory.', fingerprint: undefined });
  });

  test.each([
    ['a retry', () => session.retry()],
    ['a change that leaves the link as it is', () => session.change({ q: 2 })],
    ['new files', () => session.adopt({ files: [], options: {}, people: 3 })],
  ])('%s starts all work afresh', async (_, recover) => {
    const { epoch, run } = session;
    recover();
    await wait();
    expect(session).toMatchObject({ state: 'ready', failure: undefined, run });
    expect(session.epoch).toBeGreaterThan(epoch);
  });

  test('later changes no longer restart work that they do not affect', () => {
    session.retry();
    const { epoch } = session;
    session.change({ theme: 'dark' });
    expect(session.epoch).toBe(epoch);
  });
});
