// For tests that install a package outside the checkout, as a user would.
import { execFileSync } from 'node:child_process';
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

/**
 * Commits the working tree to a repository in the cache, so that what is not committed yet is tested too. The same
 * files give the same commit, which cargo and pip then need not compile again.
 */
export function repositoryOfTree(name) {
  const folder = join(cache, `repository-${name}`);
  const author = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'Test'],
    [`GIT_${role}_EMAIL`, 'test@example.org'],
    [`GIT_${role}_DATE`, '2000-01-01T00:00:00Z'],
  ]);
  const env = { ...Object.fromEntries(author), GIT_DIR: folder, GIT_WORK_TREE: root };
  const git = (...args) => run(root, 'git', args, env).trim();
  run(root, 'git', ['init', '--bare', folder]);
  git('add', '--all');
  const commit = git('commit-tree', '--no-gpg-sign', '-m', 'Test', git('write-tree'));
  git('update-ref', 'HEAD', commit);
  return { url: pathToFileURL(folder).href, commit };
}
