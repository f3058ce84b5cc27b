import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { catalogueOf, englishForReaders, languageTags, patternsIn } from '../../../scripts/catalogues.mjs';
import { root } from '../../../scripts/shell.mjs';
import { checkTranslation } from '../../../scripts/translation-faults.mjs';
import { coded } from '../base/message.js';
import { ENGLISH } from './english.js';
import { BOLD, Language } from './language.js';

const english = new Map(patternsIn(catalogueOf('en')).map(({ code, pattern }) => [code, pattern]));

const sourceOf = (folder: string, without?: RegExp) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(rs|ts)$/.test(name) && !/\btests?\b|\.d\.ts/.test(name) && !without?.test(name))
    .map((name) => readFileSync(join(root, folder, name), 'utf8'))
    .join('\n');

test.each(languageTags().slice(1))('%s has the keys and the placeholders of the English', (tag) => {
  expect(checkTranslation(tag, catalogueOf(tag)).faults).toEqual([]);
});

test.each(languageTags())('the page reads every message of %s as it is checked', (tag) => {
  const language = new Language(tag, catalogueOf(tag));
  for (const { code } of patternsIn(catalogueOf(tag))) {
    const values = Object.fromEntries([...(english.get(code)?.placeholders ?? [])].map((name) => [name, 3]));
    expect(language.format(code, values), code).toMatch(/^[^{}]+$/);
  }
});

test.each([
  ['hop = { $broken', /^line 2: /],
  ['hop = Cit\ufffd', /^line 2: this is not UTF-8/],
  ['hopp = Saut', /^line \d: hopp is not among/],
  ['hop = Saut\nhop = Bond', /^line \d: hop is there twice/],
  ['city = Ville', /^line 2: city does not show \{ \$rank \}/],
  ['hop = Saut { $hop }', /^line \d: hop has \{ \$hop \}/],
  ['hop = <i>Saut</i>', /^line \d: hop has other markup/],
  ['city = { $rank ->\n [few] A\n *[other] { $rank }\n }', /^line 2: city has \[few\], which is never chosen/],
  ['chart-ill-with-plan = { $plan }', /^line 2: chart-ill-with-plan lacks \[random\]/],
])('the check finds the fault in %j', (text, fault) => {
  expect(checkTranslation('fr', `### Incomplete\n${text}\n`).faults[0]).toMatch(fault);
});

test('a message may be missing only from a file that says it is incomplete', () => {
  expect(checkTranslation('fr', 'hop = Saut\n').faults).toContain('map.zoom-in is missing');
  expect(checkTranslation('fr', '### Incomplete\nhop = Saut\n').faults).toEqual(['this-language is missing']);
  expect(checkTranslation('fr', englishForReaders()).unchanged).toBeGreaterThan(500);
});

describe('the English', () => {
  const core = sourceOf('crate/src') + sourceOf('crate/import/src') + sourceOf('crate/locales/src');

  test('has each message that the core names, with the values that the core gives', () => {
    const calls = [...core.replace(/^\s*\/\/.*/gm, '').matchAll(/\bt!\(\s*"([^"]+)"(?=([^;]*))/g)];
    expect(calls.length).toBeGreaterThan(300);
    for (const [, code, rest] of calls) {
      let flat = rest.replace(/"[^"]*"/g, '');
      while (/\([^()]*\)/.test(flat.split(/(?<=^[^(]*\))/)[0])) flat = flat.replace(/\([^()]*\)/, '');
      const given = [...flat.split(')')[0].matchAll(/,\s*(\w+)/g)].map(([, name]) => name);
      expect(given.sort(), code).toEqual([...(english.get(code)?.placeholders ?? ['the message'])].sort());
    }
  });

  test('has every sentence that the core tells a reader', () => {
    // The command and Python speak only English.
    const source = sourceOf('crate/src', /^(bin|python)\b/) + sourceOf('crate/import/src');
    expect(source.match(/\b(format!|say|doubt|push)\(\s*"[^"]*\b[a-z]+ [a-z]+ [a-z]+\b[^"]*"/g)).toBeNull();
  });

  test('has no message that nothing uses', () => {
    const source = core + sourceOf('web/src');
    const prefixes = [...source.matchAll(/[`"]([a-z-]+-)\$?\{/g)].map(([, prefix]) => prefix);
    const isUsed = (id: string) =>
      new RegExp(`['"\`]${id}['".]`).test(source) || prefixes.some((start) => id.startsWith(start));
    const ids = new Set([...english.keys()].map((code) => code.split('.')[0]));
    expect([...ids].filter((id) => !isUsed(id))).toEqual(['this-language']);
  });
});

test('plurals and numbers follow the language', () => {
  const people = (tag: string, count: number) =>
    new Language(tag, catalogueOf(tag), ENGLISH).say(coded('count-people', { people: count }));
  expect([1, 51_200].map((count) => people('de', count))).toEqual(['1 Person', '51.200 Personen']);
  const arabicForms = [1, 2, 3, 11, 100].map((count) => people('ar', count).replace(/\d/g, ''));
  expect(new Set(arabicForms).size).toBe(5);
  expect(
    new Language('de', catalogueOf('de')).say(coded('equation', { symbol: 'γ', value: { digits: '-1200.50' } })),
  ).toBe('γ = −1200,50');
});

test('a message that falls back to English keeps the numbers of the language', () => {
  expect(new Language('de', '', ENGLISH).say(coded('count-people', { people: 2000 }))).toBe('2.000 people');
});

test('a value stays text, whatever it holds', () => {
  const name = '<b>{ $hops }</b>';
  expect(ENGLISH.format('village-holder', { name })).toBe(`${BOLD}${name} has the letter.${BOLD}`);
  for (const text of ['hop', JSON.stringify(coded('hop')), `\ufdd0${JSON.stringify(coded('hop'))}`])
    expect(ENGLISH.say(coded('quoted', { text }))).toContain(text);
});

test('what has no name yet goes by its word', () => {
  const name = (word) => ENGLISH.say({ code: `state-${word}`, values: { word } });
  expect(['ill', 'half-awake'].map(name)).toEqual(['Ill', 'half-awake']);
});
