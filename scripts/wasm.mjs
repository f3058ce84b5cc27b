// Compiles the crate to WebAssembly, with its JavaScript bindings and their types, into web/wasm.
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { addParameterTypes, checkSharedBindings } from './bindings.mjs';
import { ensureBindgen, ensureWasmToolchain, WASM_TARGET } from './setup/rust.mjs';
import { cache, root, run, runPackage, step } from './shell.mjs';

const KEPT_BUILDS = 5;
const targetFolder = join(cache, 'target-wasm');

/**
 * Runs a cargo command for the wasm target.
 * @type {(command: string, args: string[], env?: Record<string, string>) => void}
 */
export function cargoForWasm(command, args, env = {}) {
  const toolchain = ensureWasmToolchain();
  const common = [
    '--locked',
    '--package',
    'sscn',
    '--no-default-features',
    '--profile',
    'wasm',
    '--target',
    WASM_TARGET,
    '--target-dir',
    targetFolder,
  ];
  // Panic messages name source files, and should not name the builder's folders.
  const remap = `--remap-path-prefix=${process.env.CARGO_HOME ?? join(homedir(), '.cargo')}=cargo`;
  const flags = { CARGO_ENCODED_RUSTFLAGS: ['-Ctarget-feature=+simd128', remap].join('\x1f') };
  run(toolchain.cargo, [command, ...toolchain.args, ...common, ...args], {
    env: { ...toolchain.env, ...flags, ...env },
  });
}

function hashOfSources() {
  const sources = readdirSync(join(root, 'crate/src'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    /(?<!tests|testing)\.rs$/.test(name),
  );
  const files = [
    ...sources.sort().map((name) => join('crate/src', name)),
    'Cargo.toml',
    'Cargo.lock',
    'crate/Cargo.toml',
    'scripts/wasm.mjs',
    'scripts/bindings.mjs',
  ];
  return files
    .reduce((hash, file) => hash.update(file).update(readFileSync(join(root, file))), createHash('sha256'))
    .digest('hex')
    .slice(0, 16);
}

/**
 * @param {string} feature
 * @param {string} folder
 */
function compile(feature, folder) {
  cargoForWasm('rustc', ['--lib', '--features', feature, '--crate-type', 'cdylib']);
  const compiled = join(targetFolder, WASM_TARGET, 'wasm/sscn.wasm');
  run(ensureBindgen('wasm-bindgen'), ['--target', 'web', '--omit-default-module-path', '--out-dir', folder, compiled]);
  const module = join(folder, 'sscn_bg.wasm');
  const features = ['bulk-memory', 'nontrapping-float-to-int', 'sign-ext', 'reference-types', 'multivalue', 'simd'].map(
    (name) => `--enable-${name}`,
  );
  // A browser optimises a function only from its next call on, so hot loops must stay in functions of their own.
  const options = ['-Os', '--one-caller-inline-max-function-size=100', '--strip-debug'];
  runPackage('binaryen/bin/wasm-opt', [...options, ...features, module, '-o', module]);
}

/**
 * The lean module is what the first view needs. It runs on the full module's bindings.
 * @param {string} folder
 */
async function compileInto(folder) {
  ensureBindgen('wasm-bindgen');
  ensureWasmToolchain();
  const lean = join(folder, 'lean');
  step('Compiling the core to WebAssembly', 'about 3 minutes the first time, then half that', () => {
    compile('wasm-full', folder);
    compile('wasm', lean);
  });
  await checkSharedBindings(lean, folder);
  await addParameterTypes(folder);
  renameSync(join(lean, 'sscn_bg.wasm'), join(folder, 'sscn_lean.wasm'));
  rmSync(lean, { recursive: true });
}

/** @param {number} pid */
function isRunning(pid) {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/**
 * Waits for any other build, as two at once would write to the same files in the cache.
 * @param {() => Promise<void>} work
 */
async function alone(work) {
  const lock = join(cache, 'building');
  mkdirSync(cache, { recursive: true });
  const holder = () => (existsSync(lock) ? Number(readFileSync(lock, 'utf8')) : 0);
  if (isRunning(holder()))
    console.error(`Waiting for the build in process ${holder()}. If there is none, delete ${lock}.`);
  while (isRunning(holder())) await setTimeout(500 + 500 * Math.random());
  writeFileSync(lock, String(process.pid));
  try {
    await work();
  } finally {
    rmSync(lock, { force: true });
  }
}

/** Builds are kept by the hash of their sources, so an unchanged crate is never compiled twice. */
export async function buildWasm() {
  const builds = join(cache, 'wasm');
  const built = join(builds, hashOfSources());
  await alone(async () => {
    if (existsSync(built)) return;
    await compileInto(`${built}-unfinished`);
    renameSync(`${built}-unfinished`, built);
    const kept = readdirSync(builds).map((name) => join(builds, name));
    const newestFirst = kept.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
    for (const old of newestFirst.slice(KEPT_BUILDS)) rmSync(old, { recursive: true });
  });
  cpSync(built, join(root, 'web/wasm'), { recursive: true });
}
