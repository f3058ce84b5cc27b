// Compiles the crates to WebAssembly, with their JavaScript bindings and types, into web/wasm.
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { addDeclarations } from './bindings.mjs';
import { cratesIn } from './licences.mjs';
import { ensureWasmToolchain, WASM_TARGET } from './setup/rust.mjs';
import { cache, onWindows, root, start, step } from './shell.mjs';

const KEPT_BUILDS = 20;
const builds = join(cache, 'wasm');
const COMMON_SOURCES = [
  'Cargo.toml',
  'Cargo.lock',
  'scripts/wasm.mjs',
  'scripts/licences.mjs',
  'scripts/setup/rust.mjs',
  'scripts/bindgen/src/main.rs',
];

const IMPORTER = ['crate/import', 'crate/locales'];

/** @param {string} folder */
function sourcesOf(folder) {
  const names = readdirSync(join(root, folder, 'src'), { recursive: true, encoding: 'utf8' });
  const sources = names.filter((name) => name.endsWith('.rs') && !/\b(tests|testing|python)\b/.test(name)).sort();
  return [...sources.map((name) => join(folder, 'src', name)), join(folder, 'Cargo.toml')];
}

/** Where the build of these packages' present sources is kept. @type {(folders: string[], ...others: string[]) => string} */
function buildOf(folders, ...others) {
  const hash = createHash('sha256');
  for (const file of [...folders.flatMap(sourcesOf), ...COMMON_SOURCES, ...others])
    hash.update(file).update(readFileSync(join(root, file)));
  return join(builds, hash.digest('hex').slice(0, 16));
}

/** Cargo judges by dates, and another checkout that shares the cache has dates of its own. This forces a build. */
const afresh = () => ['--', '--cfg', `build_${Date.now()}`];

/** @type {(folder: string) => Promise<void>} */
async function compileBindgen(folder) {
  const [targetFolder, program] = [join(cache, 'target-tool'), `sscn-bindgen${onWindows ? '.exe' : ''}`];
  const args = ['--locked', '--package', 'sscn-bindgen', '--profile', 'tool', '--target-dir', targetFolder];
  // It is needed last, so it takes the core that is idle while a module is being linked.
  await start('cargo', ['rustc', ...args, ...afresh()], { isUrgent: false });
  copyFileSync(join(targetFolder, 'tool', program), join(folder, 'bindgen.exe'));
}

/** Cargo has one place for its result, so each compilation waits for the one before. */
let compiling = Promise.resolve();

/**
 * Compiles a module into `folder`, as `name.wasm` beside the list of its crates.
 * @type {(folder: string, name: string, args: string[]) => Promise<void>}
 */
function compile(folder, name, args) {
  compiling = compiling.then(async () => {
    const [toolchain, targetFolder] = [ensureWasmToolchain(), join(cache, 'target-wasm')];
    const target = ['--profile', 'wasm', '--target', WASM_TARGET, '--target-dir', targetFolder];
    const output = ['--lib', '--crate-type', 'cdylib', '--message-format', 'json-render-diagnostics'];
    const all = [
      'rustc',
      ...toolchain.args,
      '--locked',
      '--no-default-features',
      ...target,
      ...output,
      ...args,
      ...afresh(),
    ];
    const messages = await start(toolchain.cargo, all, { env: toolchain.env });
    mkdirSync(folder, { recursive: true });
    copyFileSync(join(targetFolder, WASM_TARGET, 'wasm', `${name}.wasm`), join(folder, `${name}.wasm`));
    writeFileSync(join(folder, 'crates.json'), JSON.stringify(cratesIn(messages, WASM_TARGET)));
  });
  return compiling;
}

/** @type {(bindgen: Promise<string>, folder: string, name: string) => Promise<void>} */
async function addBindings(bindgen, folder, name) {
  await start(join(await bindgen, 'bindgen.exe'), [join(folder, `${name}.wasm`), folder]);
  rmSync(join(folder, `${name}.wasm`));
}

/** @type {(module: string) => Promise<unknown>} */
function optimise(module) {
  const features = ['bulk-memory', 'nontrapping-float-to-int', 'sign-ext', 'reference-types', 'multivalue', 'simd'];
  // A browser optimises a function only from its next call on, so hot loops must stay in functions of their own.
  const options = ['-Os', '--one-caller-inline-max-function-size=100', '--strip-debug'];
  const args = [...options, ...features.map((name) => `--enable-${name}`), module, '-o', module];
  return start(process.execPath, [join(root, 'node_modules/binaryen/bin/wasm-opt'), ...args]);
}

/** @type {(bindgen: Promise<string>, folder: string) => Promise<void>} */
async function compileCore(bindgen, folder) {
  await compile(folder, 'sscn', ['--package', 'sscn', '--features', 'wasm']);
  await addBindings(bindgen, folder, 'sscn');
  await optimise(join(folder, 'sscn_bg.wasm'));
  await addDeclarations(folder);
}

/** @type {(bindgen: Promise<string>, folder: string) => Promise<void>} */
async function compileImporter(bindgen, folder) {
  await compile(folder, 'sscn_import', ['--package', 'sscn-import', '--features', 'wasm']);
  await addBindings(bindgen, folder, 'sscn_import');
}

/** Makes a build unless it is kept. @type {(build: string, make: (folder: string) => Promise<void>) => Promise<string>} */
async function kept(build, make) {
  if (!existsSync(build)) {
    const unfinished = `${build}-unfinished`;
    rmSync(unfinished, { recursive: true, force: true });
    mkdirSync(unfinished, { recursive: true });
    await make(unfinished);
    renameSync(unfinished, build);
  }
  utimesSync(build, new Date(), new Date());
  return build;
}

/** Builds are kept by the hash of their sources, so an unchanged crate is never compiled twice. */
export async function buildWasm() {
  const [core, importer] = [buildOf(['crate', ...IMPORTER], 'scripts/bindings.mjs'), buildOf(IMPORTER)];
  const buildAll = () => {
    const bindgen = kept(buildOf(['scripts/bindgen']), compileBindgen);
    return Promise.all([
      bindgen,
      kept(core, (folder) => compileCore(bindgen, folder)),
      kept(importer, (folder) => compileImporter(bindgen, folder)),
    ]);
  };
  const needed = [core, importer];
  if (needed.every(existsSync)) for (const build of needed) utimesSync(build, new Date(), new Date());
  else {
    ensureWasmToolchain();
    await step('Compiling the core to WebAssembly', '2 to 4 minutes the first time, then about one', buildAll);
  }
  cpSync(core, join(root, 'web/wasm'), { recursive: true });
  cpSync(importer, join(root, 'web/wasm/import'), { recursive: true });
  const newestFirst = readdirSync(builds)
    .map((name) => join(builds, name))
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  for (const old of newestFirst.slice(KEPT_BUILDS)) rmSync(old, { recursive: true });
}
