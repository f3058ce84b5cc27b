// Checks every translation. Given a downloaded run, it also writes a copy of that with them in it. It needs no Rust.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { inline, part } from './parts.mjs';
import { ensureNodePackages } from './setup/node.mjs';
import { stop } from './shell.mjs';

ensureNodePackages();
const { catalogueOf, compact, languageTags } = await import('./catalogues.mjs');
const { checkTranslation } = await import('./translation-faults.mjs');

const MAX_LISTED = 30;
const tags = languageTags().slice(1);

/** @param {string} tag */
function isLanguageTag(tag) {
  try {
    return /^[a-z]{2,3}(-|$)/.test(tag) && Intl.getCanonicalLocales(tag)[0] === tag;
  } catch {
    return false;
  }
}

/** @param {string} tag */
function report(tag) {
  if (!isLanguageTag(tag)) stop(`${tag}.ftl is not named by a language tag, as fr.ftl, pt-BR.ftl and zh-Hant.ftl are.`);
  const { faults, missing, unchanged } = checkTranslation(tag, catalogueOf(tag));
  const inEnglish = missing.length + unchanged;
  const state = inEnglish ? `${inEnglish} of its texts will show in English` : 'complete';
  console.log(`${tag}.ftl: ${state}${faults.length ? `. Faults: ${faults.length}` : ''}.`);
  for (const fault of faults.slice(0, MAX_LISTED)) console.log(`  ${fault}`);
  if (faults.some((fault) => fault.endsWith(' is missing')))
    console.log('  To leave some in English, start the file with the line: ### Incomplete');
  if (faults.length) process.exitCode = 1;
}

/** @param {string} file */
function writePreview(file) {
  const page = existsSync(file) ? readFileSync(file, 'utf8') : stop(`There is no file ${file}.`);
  // The page's own script comes last, so these replace the catalogues that the file has.
  const at = page.lastIndexOf('<script>/*! SSCN');
  if (at < 0 || !page.includes('"lang-')) stop(`${file} is not a run from this SSCN's “Download this run”.`);
  const scripts = tags.map((tag) => inline(part(`lang-${tag}`, compact(catalogueOf(tag)))));
  const copy = `${file.replace(/\.html?$/i, '')}-preview.html`;
  writeFileSync(copy, page.slice(0, at) + scripts.join('') + page.slice(at));
  console.log(`Open ${copy}, and choose the language in its menu.`);
}

tags.forEach(report);
// npm runs scripts in the project's folder, and says where it was called.
if (process.argv[2]) writePreview(resolve(process.env.INIT_CWD ?? '.', process.argv[2]));
