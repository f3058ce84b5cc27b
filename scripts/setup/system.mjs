// Packages of the operating system.
import { ask, isRoot, locate, run, step, stop } from '../shell.mjs';

let listsAreFresh = false;

/**
 * Installs Debian packages as root. Anyone else is told the exact command for their system.
 * @param {string} what
 * @param {string} usually
 * @param {{ debian: string[], darwin: string, win32: string, other: string }} ways
 */
export function installSystemPackages(what, usually, ways) {
  const install = ['install', '-y', '--no-install-recommends', ...ways.debian];
  const hasApt = locate('apt-get') !== undefined;
  if (hasApt && isRoot && !listsAreFresh) {
    step('Refreshing the list of system packages', 'a few seconds', () => run('apt-get', ['update', '-qq']));
    listsAreFresh = true;
  }
  const aptHasThem = hasApt && (!isRoot || ask('apt-get', [...install, '--simulate']) !== undefined);
  if (aptHasThem && isRoot) {
    step(`Installing ${what}`, usually, () => run('apt-get', install, { env: { DEBIAN_FRONTEND: 'noninteractive' } }));
    return;
  }
  const { platform } = process;
  const elsewhere = platform === 'darwin' || platform === 'win32' ? ways[platform] : ways.other;
  const onDebian = `On Debian:  sudo apt-get update && sudo apt-get ${install.join(' ')}\n  Elsewhere:  ${elsewhere}`;
  stop(
    `This needs ${what}, which cannot be installed from here. Do this, then try again:\n\n  ${aptHasThem ? onDebian : elsewhere}`,
  );
}
