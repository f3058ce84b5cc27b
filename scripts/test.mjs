// Every check, after installing whatever it needs. Arguments go to Playwright, and skip the other checks.
import { ensureTestTools } from './setup/browsers.mjs';
import { ensurePython } from './setup/python.mjs';
import { ensureLinters } from './setup/rust.mjs';
import { run, runPackage, step } from './shell.mjs';

const filters = process.argv.slice(2);

await import('./build.mjs');
ensureLinters();
ensureTestTools();
const python = ensurePython('tests/requirements.txt', 'about 20 seconds');

if (filters.length) run('cargo', ['build', '--locked']);
else {
  step('Checking format, lints and types', 'a minute the first time', () => {
    run(process.execPath, ['scripts/format.mjs', '--check']);
    for (const features of [[], ['--workspace', '--all-features']])
      run('cargo', ['clippy', '--locked', '--all-targets', ...features, '--', '--deny', 'warnings']);
    runPackage('typescript/bin/tsc', []);
    for (const check of [['check'], ['format', '--check']]) run(python, ['-m', 'ruff', ...check]);
  });
  step("Testing the page's parts", 'a few seconds', () => runPackage('vitest/vitest.mjs', ['run']));
  step('Testing the core', 'a minute, and two more the first time', () => run('cargo', ['test', '--locked']));
}
step('Testing the page and the packages', 'about 4 minutes', () =>
  runPackage('@playwright/test/cli.js', ['test', ...filters], { env: { PYTHON: python } }),
);
