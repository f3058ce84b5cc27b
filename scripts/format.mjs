// Formats all code, or with --check says what is not formatted.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureNodePackages } from './setup/node.mjs';
import { root, run, runPackage, stop } from './shell.mjs';

const WIDTH = 120;
const check = process.argv.includes('--check');

/** @type {(folder: string, ending: string) => string[]} */
const filesIn = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

/** A line that is one string is a sentence, which stays whole. @type {(line: string) => boolean} */
const isSentence = (line) => /^\s*(\w+: |[?:] )?(['"`])[^<]*\2[,;]?$/.test(line);

/** Prettier leaves a long `${…}` in a template as it is. */
function checkWidth() {
  const tooLong = filesIn('web/src', '.ts').flatMap((file) =>
    readFileSync(join(root, file), 'utf8')
      .split(/\r?\n/)
      .flatMap((line, index) => (line.length > WIDTH && !isSentence(line) ? [`${file}:${index + 1}`] : [])),
  );
  if (tooLong.length) stop(`These lines are over ${WIDTH} columns. Give their parts names:\n${tooLong.join('\n')}`);
}

ensureNodePackages();
// File by file, because `cargo fmt` does not find the modules that a macro declares.
const rust = ['crate', 'scripts'].flatMap((folder) => filesIn(folder, '.rs'));
run('rustfmt', ['--edition', '2024', ...(check ? ['--check'] : []), ...rust]);
// Biome lints all TypeScript, but cannot lay out the markup in the page's templates.
runPackage('@biomejs/biome/bin/biome', check ? ['ci', '--error-on-warnings'] : ['check', '--write']);
runPackage('prettier/bin/prettier.cjs', [check ? '--check' : '--write', '--log-level', 'warn', 'web/src/**/*.ts']);
checkWidth();
