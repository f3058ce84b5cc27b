// The checks that test.mjs leaves out: packaging, Python, the other engines and the exhaustive walks.
// Arguments name browser tests, and skip the other checks.
import { join } from 'node:path';
import { ensureSlowTestTools } from './setup/browsers.mjs';
import { ensurePython } from './setup/python.mjs';
import { BUILD_COMMAND, ensureLinters } from './setup/rust.mjs';
import { root, run, runPackage, step } from './shell.mjs';

const filters = process.argv.slice(2);

await import('./build.mjs');
ensureLinters();
ensureSlowTestTools();
const python = ensurePython('tests/requirements.txt', 'a minute or two');
run('cargo', BUILD_COMMAND);

if (!filters.length)
  step("Checking Python and the build's own tools", 'seconds, and two minutes the first time', () => {
    run('cargo', ['clippy', '--locked', '--all-targets', '--workspace', '--all-features', '--', '--deny', 'warnings']);
    for (const check of [['check'], ['format', '--check']]) run(python, ['-m', 'ruff', ...check]);
    run(python, ['-m', 'mypy'], { cwd: join(root, 'crate/python') });
  });
step('Testing the packages, three engines and every view', 'about ten minutes', () =>
  runPackage('@playwright/test/cli.js', ['test', '--project=slow', ...filters], { env: { PYTHON: python } }),
);
