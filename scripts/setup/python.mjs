// Virtual environments for the Python libraries that tests and benchmarks compare against.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ask, cache, onWindows, root, run, step, stop } from '../shell.mjs';
import { installSystemPackages } from './system.mjs';

const CHECK = 'import ensurepip, sys; sys.exit(sys.version_info < (3, 11))';
const findPython = () => ['python3', 'python', 'py'].find((name) => ask(name, ['-c', CHECK]) !== undefined);

/**
 * The path of a Python that has the libraries of a requirements file.
 * @param {string} requirements
 * @param {string} usually
 */
export function ensurePython(requirements, usually) {
  const wanted = readFileSync(join(root, requirements), 'utf8');
  const home = join(cache, `python-${createHash('sha256').update(wanted).digest('hex').slice(0, 12)}`);
  const python = join(home, onWindows ? 'Scripts/python.exe' : 'bin/python');
  const finished = join(home, 'finished');
  if (existsSync(finished) && existsSync(python)) return python;
  if (!findPython()) {
    installSystemPackages('Python 3.11 or newer', 'under a minute', {
      debian: ['python3', 'python3-venv'],
      darwin: 'brew install python',
      win32: 'winget install Python.Python.3.12',
      other: 'Install Python 3.11 or newer, with venv, with your package manager.',
    });
  }
  step(`Installing the libraries of ${requirements} in ${home}`, usually, () => {
    run(findPython() ?? stop('This needs Python 3.11 or newer.'), ['-m', 'venv', '--clear', home]);
    run(python, ['-m', 'pip', 'install', '--quiet', '-r', requirements]);
    writeFileSync(finished, '');
  });
  return python;
}
