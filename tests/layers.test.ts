// The page's folders are layers: each imports only from itself and from those before it.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './support/command';

const manual = readFileSync(join(root, 'docs/architecture.md'), 'utf8');
const section = manual.split('\n## ').find((part) => part.startsWith('The page'));
const LAYERS = [...section.matchAll(/^\| `([\w-]+)` \|/gm)].map(([, folder]) => folder);

const files = readdirSync(join(root, 'web/src'), { recursive: true, encoding: 'utf8' })
  .map((name) => name.replaceAll(sep, '/'))
  .filter((name) => /(?<!\.test|\.d)\.ts$/.test(name));
const sourceOf = (file) => readFileSync(join(root, 'web/src', file), 'utf8');
/** The entries, which lie in no folder, are above all. */
const layerOf = (file) => (file.includes('/') ? LAYERS.indexOf(file.split('/')[0]) : LAYERS.length);

function importsOf(file) {
  const paths = [...sourceOf(file).matchAll(/(?:from |import |import\()'([.#][^']+)'/g)].map(([, path]) => path);
  const inSource = (path) => (path === '#parts' ? 'parts/site.js' : posix.join(posix.dirname(file), path));
  return paths.flatMap((path) => (path === '#own-core' ? [] : inSource(path))).filter((path) => !path.startsWith('..'));
}

test('the manual lists every folder, in an order that no import runs against', () => {
  const folders = readdirSync(join(root, 'web/src')).filter((name) => !name.includes('.'));
  expect(LAYERS.toSorted()).toEqual(folders.toSorted());
  const imports = files.flatMap((file) => importsOf(file).map((path) => [file, path]));
  expect(imports.length).toBeGreaterThan(500);
  // A part is a bundle of its own, which `parts` loads and does not contain.
  const isLoaded = (file, path) => file.startsWith('parts/') && /^\w+-part\.js$/.test(path);
  expect(imports.filter(([file, path]) => layerOf(path) > layerOf(file) && !isLoaded(file, path))).toEqual([]);
});

test('no code tells worlds or processes apart by name', () => {
  const asks = /\b(model|process) [!=]== '(?!none)|\.includes\((scenario\.)?(model|process)\)/;
  expect(files.filter((file) => asks.test(sourceOf(file)))).toEqual([]);
});
