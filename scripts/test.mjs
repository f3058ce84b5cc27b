// Every check, after installing whatever it needs. Arguments go to Playwright, and skip the other checks.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHROMIUM_FLAGS, ensureTestTools, findChromium } from './setup/browsers.mjs';
import { ensurePython } from './setup/python.mjs';
import { ensureBindgen, ensureLinters } from './setup/rust.mjs';
import { cache, isRoot, locate, run, runPackage, step } from './shell.mjs';
import { cargoForWasm } from './wasm.mjs';

const filters = process.argv.slice(2);

function testInWasm() {
  const args = ['--headless', ...CHROMIUM_FLAGS, ...(isRoot ? ['--no-sandbox'] : [])];
  const settings = join(cache, 'webdriver.json');
  mkdirSync(cache, { recursive: true });
  writeFileSync(settings, JSON.stringify({ 'goog:chromeOptions': { binary: findChromium(), args } }));
  cargoForWasm('test', ['--test', 'compatibility'], {
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER: ensureBindgen('wasm-bindgen-test-runner'),
    CHROMEDRIVER: locate('chromedriver') ?? '',
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: settings,
    WASM_BINDGEN_TEST_TIMEOUT: '300',
  });
}

await import('./build.mjs');
ensureLinters();
ensureTestTools();
const python = ensurePython('tests/requirements.txt', 'about 20 seconds');

if (filters.length) run('cargo', ['build', '--locked']);
else {
  step('Checking format, lints and types', 'a minute the first time', () => {
    run(process.execPath, ['scripts/format.mjs', '--check']);
    for (const features of [[], ['--all-features']])
      run('cargo', ['clippy', '--locked', '--all-targets', ...features, '--', '--deny', 'warnings']);
    runPackage('typescript/bin/tsc', []);
    for (const check of [['check'], ['format', '--check']]) run(python, ['-m', 'ruff', ...check]);
  });
  step("Testing the page's parts", 'a few seconds', () => runPackage('vitest/vitest.mjs', ['run']));
  step('Testing the core', 'a minute, and two more the first time', () => run('cargo', ['test', '--locked']));
  step('Testing the core as WebAssembly in Chromium', 'a minute the first time', testInWasm);
}
step('Testing the page and the packages', 'about 4 minutes', () =>
  runPackage('@playwright/test/cli.js', ['test', ...filters], { env: { PYTHON: python } }),
);
