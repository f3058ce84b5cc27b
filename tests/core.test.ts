// The wasm core as it is shipped, and the command, with no browser.
import { spawnSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { loadCore } from '../web/src/engine/core';
import { run } from '../web/src/index';
import { inEnglish } from '../web/src/language/english';
import { readLink } from '../web/wasm/sscn.js';
import { command, sscnJson } from './support/command';
import { STORED } from './support/stored';

beforeAll(loadCore);

test('stored links give their reports, from wasm and from the command', async () => {
  for (const { link, report } of STORED)
    for (const actual of [await run(link), sscnJson('run', link)]) expect(actual, link).toMatchObject(report);
});

test('a value past any limit is refused, and named', () => {
  const past =
    'n=0 n=10000001 r=1.01 n0=-1 q=201 eps=1.1 grid=4097 founders=0 alpha=11 colleagues=51 lambda=0 dropout=2 from=0 to=1000001 pairs=5000001 sender=51200 target=-1 beta=101 gamma=-1 origin=1e9 initial=0 coverage=2 horizon=0 repeats=1001 step=0 seeds=1..100001 q=200&n=400000';
  for (const link of past.split(' '))
    expect(inEnglish(readLink(link, []).error?.message)).toContain(link.split('&')[0]);
});

test('wasm reads numbers and capitals as the command does', () => {
  const numbers =
    '.5 1. %2B.5 -0 5E-1 0x1 0b1 1e . e 1e-400 Infinity %2Binf nan 1_0 ٠ 0.1000000000000000124900090270330111';
  for (const link of [...numbers.split(' ').map((text) => `EPS=${text}`), '?seed=+inf', '?seed=+1e3', 'LAMBDA=1']) {
    const whole = `${link}&n=50&from=any&to=any&pairs=1`;
    const { status, stdout } = spawnSync(command, ['run', whole], { encoding: 'utf8' });
    expect(readLink(whole, []).run?.link, link).toBe(status ? undefined : JSON.parse(stdout).link);
  }
});
