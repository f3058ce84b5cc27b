// Every check, after installing whatever it needs. Arguments go to Playwright, and skip the other checks.
import { join } from 'node:path';
import { ensureTestTools } from './setup/browsers.mjs';
import { ensurePython } from './setup/python.mjs';
import { ensureLinters } from './setup/rust.mjs';
import { root, run, runPackage, step } from './shell.mjs';

const filters = process.argv.slice(2);

await import('./build.mjs');
ensureLinters();
ensureTestTools();
const python = ensurePython('tests/requirements.txt', 'a minute or two');

if (filters.length) run('cargo', ['build', '--locked']);
else {
  step('Checking format, lints and types', 'a minute the first time', () => {
    run(process.execPath, ['scripts/format.mjs', '--check']);
    for (const features of [[], ['--workspace', '--all-features']])
      run('cargo', ['clippy', '--locked', '--all-targets', ...features, '--', '--deny', 'warnings']);
    runPackage('typescript/bin/tsc', []);
    for (const check of [['check'], ['format', '--check']]) run(python, ['-m', 'ruff', ...check]);
    run(python, ['-m', 'mypy'], { cwd: join(root, 'crate/python') });
  });
  step("Testing the page's parts", 'a few seconds', () => runPackage('vitest/vitest.mjs', ['run']));
  step('Testing the core', 'a minute, and two more the first time', () => run('cargo', ['test', '--locked']));
}
step('Testing the page and the packages', 'about 10 minutes, and 15 the first time', () =>
  runPackage('@playwright/test/cli.js', ['test', ...filters], { env: { PYTHON: python } }),
);
