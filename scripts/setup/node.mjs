// The npm packages.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, step, stop } from '../shell.mjs';

/** @type {(file: string) => Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (file) =>
  existsSync(join(root, file)) ? JSON.parse(readFileSync(join(root, file), 'utf8')).packages : {};

export function ensureNodePackages() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major * 100 + minor < 2019)
    stop(`This needs Node 20.19 or newer, not ${process.versions.node}: https://nodejs.org`);
  const installed = packagesIn('node_modules/.package-lock.json');
  const wanted = Object.entries(packagesIn('package-lock.json')).filter(([path, { optional }]) => path && !optional);
  if (wanted.every(([path, { version }]) => installed[path]?.version === version)) return;
  step('Installing npm packages', 'about 20 seconds', () => run('npm', ['ci', '--ignore-scripts', '--include=dev']));
}
