// The `sscn` command, whose results the page and the packages are held to.
import { execFileSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { root } from '../../scripts/shell.mjs';

export { root };

/** Small enough to be quick, and large enough for three cities. */
export const SMALL = 'seed=7&n=6000&pairs=3000';
export const command = join(resolve(root, process.env.CARGO_TARGET_DIR ?? 'target'), 'debug', 'sscn');
export const sscn = (...args: string[]) =>
  execFileSync(command, args, { encoding: 'utf8', maxBuffer: 1e9, stdio: 'pipe' });
export const sscnJson = (...args: string[]) => JSON.parse(sscn(...args));
