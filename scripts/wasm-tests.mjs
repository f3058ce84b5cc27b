// Compiles the core's tests to WebAssembly, and the program that serves them. tests/core-in-wasm.spec.ts runs them.
import { join } from 'node:path';
import { ensureWasmToolchain, WASM_TARGET } from './setup/rust.mjs';
import { cache, start } from './shell.mjs';

export const WASM_CORE = ['--target', WASM_TARGET, '--no-default-features', '--features', 'wasm'];

/**
 * Gives the path of the program that cargo made. It is needed last, so it takes whatever time the cores have to spare.
 * @type {(cargo: string, args: string[], env?: Record<string, string>) => Promise<string>}
 */
async function compiled(cargo, args, env) {
  const output = ['--quiet', '--message-format', 'json-render-diagnostics'];
  const messages = await start(cargo, [...args, '--locked', ...output], { env, isUrgent: false });
  return messages
    .trim()
    .split('\n')
    .flatMap((line) => JSON.parse(line).executable ?? [])
    .at(-1);
}

export function compileWasmTestRunner() {
  const folder = ['--profile', 'tool', '--target-dir', join(cache, 'target-tool')];
  return compiled('cargo', ['build', '--package', 'sscn-wasm-test-runner', ...folder]);
}

export function compileWasmTests() {
  const { cargo, args, env } = ensureWasmToolchain();
  return compiled(cargo, ['test', ...args, '--no-run', '--package', 'sscn', '--lib', ...WASM_CORE], env);
}
