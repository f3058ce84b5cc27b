// What the build adds to wasm-bindgen's output, from what the compiled core declares.
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The keys that a scenario gives in a richer form than their text. @type {Record<string, string>} */
const PARSED = { vary: 'Vary | null', seeds: 'string | null', chain: 'number[]' };

/** @type {(parameter: import('../web/wasm/sscn.js').Parameter) => string} */
function typeOf({ key, domain }) {
  if (domain.kind === 'choice') return domain.options.map(({ word }) => `'${word}'`).join(' | ');
  if (domain.kind === 'text') return PARSED[key] ?? 'string';
  if (domain.kind === 'whole' && domain.or_name) return 'number | string | null';
  return domain.kind === 'whole' && domain.or ? 'number | null' : 'number';
}

/**
 * Declares the types that follow from the core's parameter table, and a function that wasm-bindgen leaves out.
 * `usual.json` has what the page says of the default run before the core has come.
 * @type {(folder: string) => Promise<void>}
 */
export async function addDeclarations(folder) {
  const bindings = readFileSync(join(folder, 'sscn.js')).toString('base64');
  /** @type {typeof import('../web/wasm/sscn.js')} */
  const core = await import(`data:text/javascript;base64,${bindings}`);
  core.initSync({ module: readFileSync(join(folder, 'sscn_bg.wasm')) });
  const fields = core.declarations().parameters.map((parameter) => `  ${parameter.key}: ${typeOf(parameter)};\n`);
  const types = `\nexport interface Scenario {\n${fields.join('')}}\n\nexport type Settings = Partial<Scenario>;\n`;
  appendFileSync(join(folder, 'sscn.d.ts'), `${types}\nexport function __wbg_reset_state(): void;\n`);
  const usual = core.readLink('', []);
  writeFileSync(join(folder, 'usual.json'), JSON.stringify({ people: 'run' in usual && usual.run.country.people }));
}
