// The npm packages.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, step, stop } from '../shell.mjs';

/** @type {(file: string) => Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (file) =>
  existsSync(join(root, file)) ? JSON.parse(readFileSync(join(root, file), 'utf8')).packages : {};

/** Whether Vite runs on this version of Node. @type {(version: string) => boolean} */
export function canBuildOn(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
}

export function ensureNodePackages() {
  if (!canBuildOn(process.versions.node))
    stop(
      `This needs Node 22.12 or newer, or Node 20 from 20.19 on, and not ${process.versions.node}: https://nodejs.org`,
    );
  const installed = packagesIn('node_modules/.package-lock.json');
  const wanted = Object.entries(packagesIn('package-lock.json')).filter(([path, { optional }]) => path && !optional);
  if (wanted.every(([path, { version }]) => installed[path]?.version === version)) return;
  step('Installing npm packages', 'about 20 seconds', () => run('npm', ['ci', '--ignore-scripts', '--include=dev']));
}
