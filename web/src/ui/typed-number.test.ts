import { expect, test } from 'vitest';
import { asInLinks, asTyped } from './typed-number.js';

test.each([
  ['de', '51.200', true, '51200'],
  ['de', '8,000', true, '8.000'],
  ['de', '20.000', true, '20.000'],
  ['de', '1,125', false, '1.125'],
  ['de', '0.125', false, '0.125'],
  ['en', '8,000', true, '8,000'],
  ['en', '51.200', true, '51.200'],
  ['ar', '٠٫١٩', false, '0.19'],
  ['ar', '۵٪', false, '5%'],
  ['zh-Hans', '０。７', false, '0.7'],
  ['es', 'auto', true, 'auto'],
])('in %s, %s is given to the core as a link would have it', (locale, typed, isWhole, inLinks) => {
  expect(asInLinks(typed, isWhole, locale)).toBe(inLinks);
});

test('a box shows the decimal mark of its language', () => {
  expect(['de', 'en'].map((locale) => asTyped('0.998', locale))).toEqual(['0,998', '0.998']);
});
