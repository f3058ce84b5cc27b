// Builds the site into dist/. With --package it builds the npm package instead, and with --widget the notebook's.
// With --local the site is for this computer, where the size of its first view does not matter.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cratesOf, licenceNotices } from './licences.mjs';
import { alone } from './lock.mjs';
import { inline, part } from './parts.mjs';
import { ensureNodePackages } from './setup/node.mjs';
import { cache, root, runPackage, step } from './shell.mjs';
import { buildWasm } from './wasm.mjs';

/** @type {(file: string) => string} */
const read = (file) => readFileSync(join(root, file), 'utf8');
/** @type {(file: string, text: string) => void} */
const write = (file, text) => writeFileSync(join(root, file), text);

/**
 * Bundles into a folder, and writes the notices of all that went in.
 * @type {(folder: string, modes: string[], others?: import('./licences.mjs').Library[]) => void}
 */
function bundle(folder, modes, others = []) {
  const libraries = ['web/wasm', 'web/wasm/unpack'].flatMap((module) => JSON.parse(read(`${module}/crates.json`)));
  for (const mode of modes) {
    runPackage('vite/bin/vite.js', ['build', '--mode', mode]);
    libraries.push(...JSON.parse(read(`${folder}/libraries.json`)));
    rmSync(join(root, folder, 'libraries.json'));
  }
  write(`${folder}/licences.txt`, licenceNotices([...libraries, ...others]));
}

/** @param {string} folder */
function empty(folder) {
  rmSync(join(root, folder), { recursive: true, force: true });
  mkdirSync(join(root, folder));
}

/** @param {typeof import('./catalogues.mjs')} catalogues */
function buildSite({ catalogueOf, compact, languageTags }) {
  empty('dist');
  bundle('dist', ['site', 'early', 'figures', 'atlas', 'unpack']);
  for (const [build, file] of /** @type {const} */ ([
    ['lean', 'sscn_lean.wasm'],
    ['full', 'sscn_bg.wasm'],
  ])) {
    const wasm = join(root, 'web/wasm', file);
    copyFileSync(wasm, join(root, `dist/sscn-${build}.wasm`));
    write(`dist/sscn-${build}.js`, part(build, readFileSync(wasm).toString('base64')));
  }
  write('dist/sscn-towns.js', part('towns', read('crate/src/towns/towns.tsv')));
  const translations = languageTags().slice(1);
  for (const tag of translations) write(`dist/sscn-lang-${tag}.js`, part(`lang-${tag}`, compact(catalogueOf(tag))));
  for (const name of ['index.html', 'page.css']) write(`dist/${name}`, read(`web/${name}`));

  const parts = [
    'full',
    'figures',
    'unpack',
    'towns',
    'atlas',
    'views',
    ...translations.map((tag) => `lang-${tag}`),
  ].map((name) => `sscn-${name}.js`);
  const scripts = [...parts, 'sscn.js'].map((name) => inline(read(`dist/${name}`)));
  // Before the last script, which takes a copy of the page for saved runs.
  scripts.unshift(inline(read('dist/licences.txt'), ' type="text/plain" id="licences"'));
  const oneFile = read('web/index.html')
    .replace(/<script src="sscn-early.js"><\/script>\s*/, '')
    .replace('<link rel="stylesheet" href="page.css" />', () => `<style>${read('web/page.css')}</style>`)
    .replace('<script src="sscn.js"></script>', () => scripts.join('\n'));
  write('dist/sscn.html', oneFile);
  write('dist/sscn-file.js', part('file', oneFile));
}

function buildPackage() {
  empty('package');
  bundle('package', ['package']);
  runPackage('typescript/bin/tsc', ['--project', 'tsconfig.package.json']);
  mkdirSync(join(root, 'package/types/wasm'), { recursive: true });
  // The references let a project that has neither library in its own settings use the types.
  write(
    'package/types/wasm/sscn.d.ts',
    `/// <reference lib="dom" />\n/// <reference lib="esnext.disposable" />\n${read('web/wasm/sscn.d.ts')}`,
  );
}

const buildWidget = () => bundle('crate/python/sscn', ['widget'], cratesOf('sscn-python'));

await alone(join(cache, 'builders'), async () => {
  ensureNodePackages();
  await buildWasm(!['--local', '--package', '--widget'].some((flag) => process.argv.includes(flag)));
  // It needs the packages, which may only just have been installed.
  const catalogues = await import('./catalogues.mjs');
  write('web/src/language/placeholders.d.ts', catalogues.placeholderTypes());
  if (process.argv.includes('--package')) step('Bundling the npm package into package/', 'a few seconds', buildPackage);
  else if (process.argv.includes('--widget')) step("Bundling the notebook's simulator", 'a few seconds', buildWidget);
  else step('Bundling the site into dist/', 'a few seconds', () => buildSite(catalogues));
});
