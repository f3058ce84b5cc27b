// The checks to run before a commit, after installing whatever they need. test-slow.mjs has the rest.
// Arguments name browser tests, and skip the other checks.
import { ensureChromium } from './setup/browsers.mjs';
import { ensureLinters, ensureWasmToolchain } from './setup/rust.mjs';
import { run, runPackage, step } from './shell.mjs';
import { compileWasmTestRunner, compileWasmTests, WASM_CORE } from './wasm-tests.mjs';

const filters = process.argv.slice(2);

function lint() {
  run(process.execPath, ['scripts/format.mjs', '--check']);
  runPackage('typescript/bin/tsc', []);
  const strictly = ['--locked', '--all-targets', '--', '--deny', 'warnings'];
  run('cargo', ['clippy', ...strictly]);
  const { cargo, env } = ensureWasmToolchain();
  if (cargo === 'cargo') run(cargo, ['clippy', ...WASM_CORE, ...strictly], { env });
  else console.error('The Rust that builds WebAssembly here has no clippy, so the code for wasm alone is not linted.');
}

await import('./build.mjs');
const runner = compileWasmTestRunner();
ensureLinters();
ensureChromium();

if (filters.length) run('cargo', ['build', '--locked']);
else {
  step('Checking format, lints and types', 'seconds, and two minutes the first time', lint);
  step('Testing the core', 'under a minute, and three the first time', () => run('cargo', ['test', '--locked']));
  step('Testing what needs no browser', 'seconds', () => runPackage('vitest/vitest.mjs', ['run']));
}
const [WASM_TESTS, WASM_TEST_RUNNER] = await step(
  'Compiling the tests to WebAssembly',
  'two minutes the first time',
  () => Promise.all([compileWasmTests(), runner]),
);
step('Testing the core and the page in a browser', 'three minutes', () =>
  runPackage('@playwright/test/cli.js', ['test', '--project=quick', ...filters], {
    env: { WASM_TESTS, WASM_TEST_RUNNER },
  }),
);
