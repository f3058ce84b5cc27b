// The scripts that set a machine up, on machines unlike this one.
import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { canBuildOn } from '../scripts/setup/node.mjs';
import { onWindows } from '../scripts/shell.mjs';
import { root } from './support/command';
import { scratchPath } from './support/scratch';

const script = (name) => JSON.stringify(pathToFileURL(join(root, 'scripts', name)));
const node = (code, env = {}) =>
  promisify(execFile)(process.execPath, ['--input-type=module', '-e', code], { env: { ...process.env, ...env } });

test('the versions of Node that pass are those that Vite runs on', () => {
  const { engines } = JSON.parse(readFileSync(join(root, 'node_modules/vite/package.json'), 'utf8'));
  expect(engines.node).toBe('^20.19.0 || >=22.12.0');
  const versions = ['18.20.8', '20.18.3', '20.19.0', '21.7.3', '22.0.0', '22.11.0', '22.12.0', '24.0.0'];
  expect(versions.filter(canBuildOn)).toEqual(['20.19.0', '22.12.0', '24.0.0']);
});

test('builds that start at once take turns, also after one was killed', async () => {
  const [folder, log] = ['lock with spaces', 'log'].map((name) => JSON.stringify(scratchPath(name)));
  const holding = (work) => `
    import { appendFileSync } from 'node:fs';
    import { alone } from ${script('lock.mjs')};
    await new Promise((resolve) => setTimeout(resolve, ${Date.now() + 1500} - Date.now()));
    await alone(${folder}, async () => { ${work} });`;
  await expect(node(holding("process.kill(process.pid, 'SIGKILL')"))).rejects.toThrow();
  const work = `appendFileSync(${log}, '('); await new Promise((resolve) => setTimeout(resolve, 100)); appendFileSync(${log}, ')');`;
  const code = holding(work);
  await Promise.all(Array.from({ length: 6 }, () => node(code)));
  expect(readFileSync(JSON.parse(log), 'utf8')).toBe('()'.repeat(6));
});

test.skipIf(onWindows)('a snap is passed over', async () => {
  const folder = scratchPath('bin');
  mkdirSync(folder);
  writeFileSync(join(folder, 'snap'), '');
  symlinkSync(join(folder, 'snap'), join(folder, 'chromium'));
  symlinkSync(join(folder, 'snap'), join(folder, 'google-chrome'));
  writeFileSync(join(folder, 'firefox-esr'), '#!/bin/sh\nexec /snap/bin/firefox "$@"\n');
  for (const name of ['chromium-browser', 'firefox']) writeFileSync(join(folder, name), '');
  const code = `import * as find from ${script('setup/browsers.mjs')}; console.log(find.findChromium(), find.findFirefox())`;
  const { stdout } = await node(code, { PATH: folder, CHROMIUM: undefined, FIREFOX: undefined });
  expect(stdout).toBe(`${join(folder, 'chromium-browser')} ${join(folder, 'firefox')}\n`);
});

test('a checkout has LF line ends even where git is set to CRLF', () => {
  const folder = `${scratchPath('checkout')}/`;
  execFileSync('git', ['-c', 'core.autocrlf=true', 'checkout-index', `--prefix=${folder}`, 'docs/teaching.md'], {
    cwd: root,
  });
  expect(readFileSync(join(folder, 'docs/teaching.md'), 'utf8')).not.toContain('\r');
});

test('the table of towns is what its script derives', () => {
  const derived = scratchPath('us.tsv');
  execFileSync(process.execPath, [join(root, 'scripts/towns.mjs'), derived]);
  expect(readFileSync(derived).equals(readFileSync(join(root, 'crate/src/towns/us.tsv')))).toBe(true);
});
