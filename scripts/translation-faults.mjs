// Holds a translation to the English.
import { Junk, lineOffset, parse } from '@fluent/syntax';
import { englishForReaders, patternsIn } from './catalogues.mjs';

const INCOMPLETE = /^### Incomplete\b/m;
const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];
/** English needs no note in the menu, and a reviewed translation needs none either. */
const OPTIONAL = 'this-language.note';

/** @typedef {import('./catalogues.mjs').Pattern} Pattern */

/** @type {(own: Pattern, english: Pattern, pluralForms: string[]) => string[]} */
function differences(own, english, pluralForms) {
  const names = english.variants.filter(([, name]) => !PLURAL_FORMS.includes(name)).map(String);
  const tags = (own.text.match(/<[^<>\s]+>/g) ?? []).join('');
  return [
    ...[...english.shown].filter((name) => !own.shown.has(name)).map((name) => `does not show { $${name} }`),
    ...[...own.placeholders]
      .filter((name) => !english.placeholders.has(name))
      .map((name) => `has { $${name} }, which the English does not`),
    ...names.filter((name) => !own.variants.map(String).includes(name)).map((name) => `lacks [${name.split(',')[1]}]`),
    ...own.variants
      .filter((variant) => !pluralForms.includes(variant[1]) && !names.includes(String(variant)))
      .map(([, name]) => `has [${name}], which is never chosen. The plural forms are ${pluralForms.join(', ')}`),
    ...(/^(<b><\/b>)*$/.test(tags) ? [] : ['has other markup than pairs of <b> and </b>']),
  ];
}

/** @type {(tag: string, catalogue: string) => { faults: string[], missing: string[], unchanged: number }} */
export function checkTranslation(tag, catalogue) {
  const english = new Map(patternsIn(englishForReaders()).map(({ code, pattern }) => [code, pattern]));
  const [patterns, { pluralCategories }] = [patternsIn(catalogue), new Intl.PluralRules(tag).resolvedOptions()];
  const codes = patterns.map(({ code }) => code);
  /** @type {(at?: number) => string} */
  const line = (at = 0) => `line ${lineOffset(catalogue, at) + 1}:`;
  const damage = catalogue.indexOf('\ufffd');
  const encoding = damage < 0 ? [] : [`${line(damage)} this is not UTF-8. Save the file in that encoding`];
  const unread = parse(catalogue, { withSpans: true })
    .body.filter((entry) => entry instanceof Junk)
    .map(({ span, annotations }) => `${line(span?.start)} ${annotations[0]?.message}`);
  const wrong = patterns.flatMap(({ code, pattern, at }, index) => {
    const [original, where] = [english.get(code), `${line(at)} ${code}`];
    if (codes.indexOf(code) < index) return [`${where} is there twice`];
    if (!original) return code === OPTIONAL ? [] : [`${where} is not among the English messages`];
    return differences(pattern, original, pluralCategories).map((difference) => `${where} ${difference}`);
  });
  const missing = [...english.keys()].filter((code) => !codes.includes(code));
  const required = INCOMPLETE.test(catalogue) ? missing.filter((code) => code === 'this-language') : missing;
  const gaps = required.map((code) => `${code} is missing`);
  const unchanged = patterns.filter(
    ({ code, pattern }) => / \w+ \w/.test(pattern.text) && pattern.text === english.get(code)?.text,
  );
  return { faults: [...encoding, ...unread, ...wrong, ...gaps], missing, unchanged: unchanged.length };
}
