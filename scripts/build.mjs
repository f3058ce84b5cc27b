// Builds the site into dist/. With --package it builds the npm package instead, and with --widget the notebook's.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { cratesOf, licenceNotices } from './licences.mjs';
import { alone } from './lock.mjs';
import { inline, part } from './parts.mjs';
import { ensureNodePackages } from './setup/node.mjs';
import { cache, root, runPackage, step } from './shell.mjs';
import { buildWasm } from './wasm.mjs';

/** @typedef {import('./licences.mjs').Library} Library */

/** Stands for the name of the part that holds the whole site, which is not known until the site's script is built. */
const OWN_FILE = 'sscn-file-not-named-yet.js';

/** @type {(file: string) => string} */
const read = (file) => readFileSync(join(root, file), 'utf8');
/** @type {(file: string, contents: string | Buffer) => void} */
const write = (file, contents) => writeFileSync(join(root, file), contents);

/** Reads a file and deletes it. @param {string} file */
function take(file) {
  const text = read(file);
  rmSync(join(root, file));
  return text;
}

/**
 * Writes a part under the hash of its contents, so that no cache can pair it with another release. Gives its name.
 * @type {(name: string, contents: string | Buffer, extension?: string) => string}
 */
function writePart(name, contents, extension = 'js') {
  const file = `sscn-${name}-${createHash('sha256').update(contents).digest('hex').slice(0, 10)}.${extension}`;
  write(`dist/${file}`, contents);
  return file;
}

/**
 * Bundles into a folder, and gives the libraries that went in.
 * @type {(folder: string, mode: string, env?: Record<string, string>) => Library[]}
 */
function bundle(folder, mode, env) {
  runPackage('vite/bin/vite.js', ['build', '--mode', mode], { env });
  return JSON.parse(take(`${folder}/libraries.json`));
}

/** @type {(folder: string, libraries: Library[]) => void} */
function writeLicences(folder, libraries) {
  const crates = ['web/wasm', 'web/wasm/import'].flatMap((module) => JSON.parse(read(`${module}/crates.json`)));
  write(`${folder}/licences.txt`, licenceNotices([...crates, ...libraries]));
}

/** @param {string} folder */
function empty(folder) {
  rmSync(join(root, folder), { recursive: true, force: true });
  mkdirSync(join(root, folder));
}

/** @param {typeof import('./catalogues.mjs')} catalogues */
function buildSite({ catalogueOf, compact, languageTags }) {
  empty('dist');
  const [bundled, wasm] = [['plot', 'atlas', 'import'], readFileSync(join(root, 'web/wasm/sscn_bg.wasm'))];
  const libraries = bundled.flatMap((name) => bundle('dist', name));
  const texts = [
    ['core', wasm.toString('base64')],
    ...readdirSync(join(root, 'crate/src/towns'))
      .filter((file) => file.endsWith('.tsv'))
      .map((file) => [`towns-${basename(file, '.tsv')}`, read(`crate/src/towns/${file}`)]),
    ...languageTags()
      .slice(1)
      .map((tag) => [`lang-${tag}`, compact(catalogueOf(tag))]),
  ];
  const parts = new Map([
    ...bundled.map((name) => /** @type {const} */ ([name, take(`dist/${name}.js`)])),
    ...texts.map(([name = '', text = '']) => /** @type {const} */ ([name, part(name, text)])),
  ]);
  const files = Object.fromEntries([...parts].map(([name, script]) => [name, writePart(name, script)]));
  const env = { SSCN_PARTS: JSON.stringify({ ...files, wasm: writePart('core', wasm, 'wasm'), file: OWN_FILE }) };
  writeLicences('dist', [...libraries, ...bundle('dist', 'site', env), ...bundle('dist', 'early', env)]);
  for (const name of ['index.html', 'page.css']) write(`dist/${name}`, read(`web/${name}`));

  const scripts = [...parts.values(), read('dist/sscn.js')].map((script) => inline(script));
  // Before the last script, which takes a copy of the page for saved runs.
  scripts.unshift(inline(read('dist/licences.txt'), ' type="text/plain" id="licences"'));
  const oneFile = read('web/index.html')
    .replace(/<script src="sscn-early.js"><\/script>\s*/, '')
    .replace('<link rel="stylesheet" href="page.css" />', () => `<style>${read('web/page.css')}</style>`)
    .replace('<script src="sscn.js"></script>', () => scripts.join('\n'));
  write('dist/sscn.html', oneFile);
  write('dist/sscn.js', read('dist/sscn.js').replace(OWN_FILE, writePart('file', part('file', oneFile))));
}

function buildPackage() {
  empty('package');
  writeLicences('package', bundle('package', 'package'));
  runPackage('typescript/bin/tsc', ['--project', 'tsconfig.package.json']);
  mkdirSync(join(root, 'package/types/wasm'), { recursive: true });
  // The references let a project that has neither library in its own settings use the types.
  write(
    'package/types/wasm/sscn.d.ts',
    `/// <reference lib="dom" />\n/// <reference lib="esnext.disposable" />\n${read('web/wasm/sscn.d.ts')}`,
  );
}

const buildWidget = () =>
  writeLicences('crate/python/sscn', [...bundle('crate/python/sscn', 'widget'), ...cratesOf('sscn-python')]);

await alone(join(cache, 'builders'), async () => {
  ensureNodePackages();
  await buildWasm();
  // It needs the packages, which may only just have been installed.
  const catalogues = await import('./catalogues.mjs');
  write('web/src/base/placeholders.d.ts', catalogues.placeholderTypes());
  if (process.argv.includes('--package')) step('Bundling the npm package into package/', 'a few seconds', buildPackage);
  else if (process.argv.includes('--widget')) step("Bundling the notebook's simulator", 'a few seconds', buildWidget);
  else step('Bundling the site into dist/', 'a few seconds', () => buildSite(catalogues));
});
