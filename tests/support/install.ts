// For tests that install a package outside the checkout, as a user would.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cache, onWindows, root } from '../../scripts/shell.mjs';

export const run = (cwd, program, args, env = {}) =>
  execFileSync(program, args, {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    shell: onWindows && program === 'npm',
    env: { ...process.env, ...env },
  });

/** Unoptimised and in a kept folder, as these test the packaging and not the compiler. */
export const QUICK_BUILD = {
  CARGO_TARGET_DIR: join(cache, 'target-install'),
  CARGO_PROFILE_DEV_OPT_LEVEL: '0',
  CARGO_PROFILE_DEV_DEBUG: 'false',
};

/** Makes a repository of the working tree, so that what is not committed yet is tested too. Gives its URL. */
export function repositoryIn(folder) {
  const files = run(root, 'git', ['ls-files', '--cached', '--others', '--exclude-standard']).split('\n');
  for (const file of files.filter((file) => file && existsSync(join(root, file))))
    cpSync(join(root, file), join(folder, file));
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false'];
  for (const step of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']]) run(folder, 'git', step);
  return pathToFileURL(folder).href;
}
