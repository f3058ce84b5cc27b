import { expect, test } from 'vitest';
import { findLinks } from './links.js';

const SITE = 'https://example.org/sscn/';
const CHAIN = '#v=1&seed=7&nickname=Zo%C3%AB&chain=4-8-15';
const FORMULA = '#v=1&seed=7&from=Omaha,NE&strategy=formula&score=max%281,contacts%29';

test.each([
  ['a chat', `[10:02] Zoë: here ${SITE}${CHAIN} :)`],
  ['a chat with an emoji', `${SITE}${CHAIN}🎉`],
  ['a chat in Chinese', `我的${SITE}${CHAIN}谢谢`],
  ['a CSV file', `2026-12-20,Zoë,${SITE}${CHAIN},yes,3`],
  ['a German CSV file', `Zoë;${SITE}${CHAIN};ja`],
  ['a quoted cell', `"Zoë","${SITE}${CHAIN}"`],
  ['copied cells', `Zoë\t${SITE}${CHAIN}\t5`],
  ['Markdown', `[${SITE}${CHAIN}](${SITE}${CHAIN})`],
  ['Slack', `<${SITE}${CHAIN}|${SITE}${CHAIN}>`],
  ['HTML', `<a href="${SITE}${CHAIN}">mine</a>`],
  ['a mail filter', `https://filter.example/?url=${encodeURIComponent(SITE + CHAIN)}&data=05`],
  ['a page that has no address', CHAIN],
])('a link is found in %s', (_, text) => {
  expect(findLinks(`Hello\r\n${text}`)).toEqual([{ line: 2, link: CHAIN }]);
});

test('commas within a link stay, and two links on a line come apart', () => {
  const found = findLinks(`${SITE}${FORMULA},${SITE}${CHAIN},${FORMULA}&n=9,next`);
  expect(found.map(({ link }) => link)).toEqual([FORMULA, CHAIN, `${FORMULA}&n=9`]);
});

test('a last nickname keeps its letters, and loses the sentence around it', () => {
  const link = `${FORMULA}&nickname=Zoë李`;
  for (const rest of ['🎉', '。谢谢', '']) expect(findLinks(link + rest)).toEqual([{ line: 1, link }]);
});

test('other links are passed over', () => {
  expect(findLinks('https://example.org/watch?v=abc and https://example.org/#top, #1')).toEqual([]);
});
