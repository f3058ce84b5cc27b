// Running programs, the same way on Linux, macOS and Windows.
import { spawn as spawnAsync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { constants, homedir, setPriority } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const onWindows = process.platform === 'win32';
export const isRoot = process.getuid?.() === 0;
/** Tools and build results that every checkout can share. */
export const cache = resolve(
  process.env.SSCN_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'sscn'),
);

/** @typedef {{ env?: Record<string, string>, cwd?: string }} Options */

/**
 * @param {string} program
 * @param {string[]} args
 * @param {Options} options
 * @param {'inherit' | 'pipe'} stdio
 */
function spawn(program, args, { env, cwd = root }, stdio) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = onWindows && program === 'npm';
  return spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio,
    shell,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}

/** @type {(message: string) => never} */
export function stop(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * Runs a program in view of the user, and stops everything if it fails.
 * @type {(program: string, args: string[], options?: Options) => void}
 */
export function run(program, args, options = {}) {
  const { status, error } = spawn(program, args, options, 'inherit');
  if (status !== 0) stop(`This failed${error ? ` (${error.message})` : ''}: ${program} ${args.join(' ')}`);
}

/** @type {Set<import('node:child_process').ChildProcess>} */
const running = new Set();
process.on('exit', () => {
  for (const child of running) child.kill();
});

/**
 * Like `run`, but other work can go on meanwhile. Gives the program's standard output.
 * @type {(program: string, args: string[], options?: Options & { isUrgent?: boolean }) => Promise<string>}
 */
export async function start(program, args, { env, cwd = root, isUrgent = true } = {}) {
  const child = spawnAsync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  running.add(child);
  if (!isUrgent && child.pid) setPriority(child.pid, constants.priority.PRIORITY_LOW);
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'close').catch((error) => [error])]);
  running.delete(child);
  if (status !== 0) stop(`This failed (${status}): ${program} ${args.join(' ')}`);
  return output;
}

/**
 * Runs a program quietly. Gives its output, or undefined if it fails or is missing.
 * @type {(program: string, args: string[], options?: Options) => string | undefined}
 */
export function ask(program, args, options = {}) {
  const { status, stdout } = spawn(program, args, options, 'pipe');
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * Where these programs are: on the PATH, or at the full path given.
 * @type {(...names: string[]) => string[]}
 */
export function locateAll(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const places = (/** @type {string} */ name) =>
    /[\\/]/.test(name) ? [name] : folders.map((folder) => join(folder, onWindows ? `${name}.exe` : name));
  return names.flatMap(places).filter(existsSync);
}

/** @type {(...names: string[]) => string | undefined} */
export const locate = (...names) => locateAll(...names)[0];

/**
 * Runs a script from an installed npm package.
 * @type {(script: string, args: string[], options?: Options) => void}
 */
export function runPackage(script, args, options) {
  run(process.execPath, [join(root, 'node_modules', script), ...args], options);
}

/**
 * Says what is about to happen and roughly how long it takes, then how long it took.
 * @template T
 * @param {string} what
 * @param {string} usually
 * @param {() => T} work
 */
export function step(what, usually, work) {
  // On standard error, as `npm pack --json` passes a build's standard output on to its reader.
  console.error(`\n▸ ${what} (${usually})`);
  const began = Date.now();
  const finish = () => console.error(`  done in ${Math.round((Date.now() - began) / 1000)} s`);
  const result = work();
  if (result instanceof Promise) result.then(finish, () => {});
  else finish();
  return result;
}
