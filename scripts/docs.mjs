// Tables in the docs that a command writes.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, stop } from './shell.mjs';

/**
 * Replaces what stands between `<!-- name -->` and `<!-- /name -->`.
 * @type {(file: string, name: string, text: string) => void}
 */
export function replaceSection(file, name, text) {
  const [before, old] = readFileSync(join(root, file), 'utf8').split(`<!-- ${name} -->`);
  const after = old?.split(`<!-- /${name} -->`)[1] ?? stop(`${file} has no section marked “${name}”.`);
  writeFileSync(join(root, file), `${before}<!-- ${name} -->\n${text}\n<!-- /${name} -->${after}`);
}

/** @type {(head: string[], rows: string[][]) => string} */
export const markdownTable = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
