// What the build does with wasm-bindgen's output: checking that two modules can share it, and adding types to it.
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {typeof import('../web/wasm/sscn.js')} Bindings */

let loads = 0;

/** A fresh copy, as bindings can be started only once. @type {(folder: string) => Promise<Bindings>} */
async function load(folder) {
  const code = readFileSync(join(folder, 'sscn.js')).toString('base64');
  return import(`data:text/javascript;base64,${code}#${loads++}`);
}

/** @type {(folder: string) => WebAssembly.Module} */
const moduleIn = (folder) => new WebAssembly.Module(readFileSync(join(folder, 'sscn_bg.wasm')));

/**
 * The source of each function that the bindings give their module, taken as they instantiate it.
 * @type {(folder: string) => Promise<Map<string, string>>}
 */
async function importsOf(folder) {
  const [bindings, { Instance }, sources] = [await load(folder), WebAssembly, new Map()];
  WebAssembly.Instance = class extends Instance {
    /** @param {WebAssembly.Module} module @param {WebAssembly.Imports} [imports] */
    constructor(module, imports) {
      super(module, imports);
      for (const { module: from, name } of WebAssembly.Module.imports(module))
        sources.set(`${from} ${name}`, String(imports?.[from]?.[name]));
    }
  };
  try {
    bindings.initSync({ module: moduleIn(folder) });
  } finally {
    WebAssembly.Instance = Instance;
  }
  return sources;
}

/**
 * Throws unless the lean module can run on the full module's bindings. Equal names are not enough, as
 * wasm-bindgen numbers some imports, and a number can mean different things in two builds.
 * @type {(lean: string, full: string) => Promise<void>}
 */
export async function checkSharedBindings(lean, full) {
  const [wanted, offered] = [await importsOf(lean), await importsOf(full)];
  const differing = [...wanted].filter(([name, source]) => offered.get(name) !== source).map(([name]) => name);
  if (differing.length) throw new Error(`The lean module needs other bindings for: ${differing.join(', ')}.`);

  const [onLean, onFull] = [await firstResults(full, lean), await firstResults(full, full)];
  if (onLean !== onFull) throw new Error(`The two modules disagree:\n${onLean}\n${onFull}`);
}

/**
 * A small country's report and map, worked out as the first view does.
 * @type {(bindingsFolder: string, moduleFolder: string) => Promise<string>}
 */
async function firstResults(bindingsFolder, moduleFolder) {
  const core = await load(bindingsFolder);
  core.initSync({ module: moduleIn(moduleFolder) });
  const reading = core.readLink('n=500&pairs=100', []);
  if ('error' in reading) throw new Error(reading.error.message);
  const [{ link, settings }, lab, results] = [reading.run, new core.Lab(undefined), new core.ResultCache()];
  for (const { task } of results.run(link, true).tasks) results.record(task, lab.perform(task));
  return JSON.stringify([results.run(link, false), lab.journey(settings), [...lab.points(settings)]]);
}

/** The keys that a scenario gives in a richer form than their text. @type {Record<string, string>} */
const PARSED = { vary: 'Vary | null', seeds: 'string | null', chain: 'number[]' };

/** @type {(parameter: import('../web/wasm/sscn.js').Parameter) => string} */
function typeOf({ key, domain }) {
  if (domain.kind === 'choice') return domain.options.map(({ word }) => `'${word}'`).join(' | ');
  if (domain.kind === 'text') return PARSED[key] ?? 'string';
  if (domain.kind === 'whole' && domain.or_name) return 'number | string | null';
  return domain.kind === 'whole' && domain.or ? 'number | null' : 'number';
}

/**
 * Declares the types that follow from the core's parameter table, and a function that wasm-bindgen leaves out.
 * @type {(folder: string) => Promise<void>}
 */
export async function addDeclarations(folder) {
  const core = await load(folder);
  core.initSync({ module: moduleIn(folder) });
  const fields = core.catalogue().parameters.map((parameter) => `  ${parameter.key}: ${typeOf(parameter)};\n`);
  const types = `\nexport interface Scenario {\n${fields.join('')}}\n\nexport type Settings = Partial<Scenario>;\n`;
  appendFileSync(join(folder, 'sscn.d.ts'), `${types}\nexport function __wbg_reset_state(): void;\n`);
}
