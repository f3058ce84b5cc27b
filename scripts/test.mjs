// The checks to run before a commit, after installing whatever they need. test-slow.mjs has the rest.
// Arguments name browser tests, and skip the other checks.
import { ensureChromium } from './setup/browsers.mjs';
import { BUILD_COMMAND, ensureLinters, ensureWasmToolchain } from './setup/rust.mjs';
import { run, runPackage, start, step } from './shell.mjs';
import { compileWasmTestRunner, compileWasmTests, WASM_CORE } from './wasm-tests.mjs';

const filters = process.argv.slice(2);

/** @type {(cargo: string, args: string[], env?: Record<string, string>) => Promise<unknown>} */
const inSpareTime = (cargo, [command = '', ...args], env) =>
  start(cargo, [command, '--quiet', ...args], { env, isUrgent: false });

async function lintRust() {
  const strictly = ['--locked', '--all-targets', '--', '--deny', 'warnings'];
  await inSpareTime('cargo', ['clippy', ...strictly]);
  const { cargo, env } = ensureWasmToolchain();
  if (cargo === 'cargo') await inSpareTime(cargo, ['clippy', ...WASM_CORE, ...strictly], env);
  else console.error('The Rust that builds WebAssembly here has no clippy, so the code for wasm alone is not linted.');
}

async function lintAndCompileRust() {
  if (!filters.length) await lintRust();
  await inSpareTime('cargo', filters.length ? BUILD_COMMAND : ['test', '--locked', '--no-run']);
  return compileWasmTests();
}

ensureWasmToolchain();
ensureLinters();
// The build keeps only one core busy for most of its time, so this goes on beside it.
const compiling = Promise.all([lintAndCompileRust(), compileWasmTestRunner()]);
await import('./build.mjs');
ensureChromium();

if (!filters.length)
  step('Checking format, lints and types', 'seconds', () => {
    run(process.execPath, ['scripts/format.mjs', '--check']);
    runPackage('typescript/bin/tsc', []);
  });
const [WASM_TESTS, WASM_TEST_RUNNER] = await step(
  'Running clippy, and compiling the Rust tests',
  'a minute or two after a change, and five the first time',
  () => compiling,
);
if (!filters.length) {
  step('Testing the core', 'a minute or two', () => run('cargo', ['test', '--locked']));
  step('Testing what needs no browser', 'half a minute', () => runPackage('vitest/vitest.mjs', ['run']));
}
step('Testing the core and the page in a browser', 'two minutes', () =>
  runPackage('@playwright/test/cli.js', ['test', '--project=quick', ...filters], {
    env: { WASM_TESTS, WASM_TEST_RUNNER },
  }),
);
