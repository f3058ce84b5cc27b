// The catalogues in crate/locales, as the build needs them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Message, parse, Visitor } from '@fluent/syntax';
import { root } from './shell.mjs';

export const FOLDER = join(root, 'crate/locales');
const FOR_PROGRAMS = /^### For programs\b.*$/m;

/** English comes first. */
export const languageTags = () => [
  ...new Set(['en', ...readdirSync(FOLDER).flatMap((name) => name.match(/^.*(?=\.ftl$)/) ?? [])]),
];

/** @type {(tag: string) => string} */
export const catalogueOf = (tag) => readFileSync(join(FOLDER, `${tag}.ftl`), 'utf8').replace(/^\ufeff|\r/g, '');

/** Without what only translators need. @type {(catalogue: string) => string} */
export const compact = (catalogue) => catalogue.replace(/^(#.*)?\n/gm, '').replace(/^ +/gm, ' ');

/** The messages that a reader can meet, which are those to translate. */
export const englishForReaders = () => catalogueOf('en').split(FOR_PROGRAMS)[0] ?? '';

/** What one text of a catalogue is made of. */
export class Pattern extends Visitor {
  /** Those that are shown, and those that only choose between variants. @type {Set<string>} */
  placeholders = new Set();
  /** @type {Set<string>} */
  shown = new Set();
  /** Each placeholder that chooses, and the name of one of its variants. @type {[string, string][]} */
  variants = [];
  text = '';

  /** @override @param {import('@fluent/syntax').VariableReference} reference */
  visitVariableReference({ id }) {
    this.placeholders.add(id.name);
    this.shown.add(id.name);
  }

  /** @override @param {import('@fluent/syntax').SelectExpression} select */
  visitSelectExpression({ selector, variants }) {
    const [chooser = ''] = patternOf(selector).placeholders;
    this.placeholders.add(chooser);
    for (const { key, value } of variants) {
      if (key.type === 'Identifier') this.variants.push([chooser, key.name]);
      this.visit(value);
    }
  }

  /** @override @param {import('@fluent/syntax').TextElement} element */
  visitTextElement({ value }) {
    this.text += value;
  }
}

/** @param {import('@fluent/syntax').BaseNode} node */
function patternOf(node) {
  const pattern = new Pattern();
  pattern.visit(node);
  return pattern;
}

/** Each text under its code: a message's name, or that and an attribute's. @param {string} catalogue */
export const patternsIn = (catalogue) =>
  parse(catalogue, { withSpans: true })
    .body.filter((entry) => entry instanceof Message)
    .flatMap(({ id, value, attributes }) => [
      ...(value ? [{ code: id.name, pattern: patternOf(value), at: id.span?.start }] : []),
      ...attributes.map((own) => ({
        code: `${id.name}.${own.id.name}`,
        pattern: patternOf(own.value),
        at: own.span?.start,
      })),
    ]);

/** By tag, what the menu says of each language. */
export function languageDescriptions() {
  /** @type {(tag: string) => [string, { name?: string, note?: string }]} */
  const describe = (tag) => {
    const texts = new Map(patternsIn(catalogueOf(tag)).map(({ code, pattern }) => [code, pattern.text]));
    return [tag, { name: texts.get('this-language'), note: texts.get('this-language.note') }];
  };
  return Object.fromEntries(languageTags().map(describe));
}

/** With these, `tsc` refuses a code that English lacks, and a message without its values. */
export function placeholderTypes() {
  const fields = patternsIn(catalogueOf('en')).map(
    ({ code, pattern }) =>
      `  '${code}': ${[...pattern.placeholders].map((name) => `'${name}'`).join(' | ') || 'never'};\n`,
  );
  return `export interface Placeholders {\n${fields.join('')}}\n`;
}
