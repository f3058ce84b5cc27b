import { readFileSync } from 'node:fs';
import { expectAccessible } from './support/axe';
import { chainLink, formulaLink, townPaths } from './support/class';
import { expect, open, ready, SLOW, SMALL, saved, sscnJson, test } from './support/test';

/** In one go, as a paste is. `fill` types line by line. */
const paste = (page, lines) =>
  page.getByRole('textbox', { name: 'students’ links' }).evaluate((box, value) => {
    Object.assign(box, { value }).dispatchEvent(new Event('input'));
  }, lines.join('\n'));
const ranking = (page) =>
  page
    .locator('.ranking tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent.trim())));

test('chains are replayed and ranked, and what does not count is listed with its reason', async ({ page, site }) => {
  const path = townPaths();
  const [hops, markup] = [path(0).length - 1, '<img src=x onerror=alert(1)>'];
  await open(page, site, 'view=class');
  await paste(page, [
    `[10:01] here is mine ${chainLink('Slow', path(2))}.`,
    `10:02,${chainLink(markup, path(0))},yes`,
    chainLink('=1+1', path(0)),
    chainLink('Tired', path(0).slice(0, 3), '&gaveup=yes'),
    chainLink('Cheat', [1900, 1500]),
    chainLink('slow', path(0)),
    chainLink('Elsewhere', path(0)).replace('seed=7', 'seed=8'),
    chainLink('Mangled', path(0), '&eps=7'),
  ]);
  await expect(page.getByRole('status').filter({ hasText: 'Of 4 letters, 3 arrived' })).toBeVisible();
  expect(await ranking(page)).toEqual([
    ['1', markup, 'Arrived', `${hops}`],
    ['1', '=1+1', 'Arrived', `${hops}`],
    ['3', 'Slow', 'Arrived', `${hops + 4}`],
    ['', 'Tired', 'Gave up', '2'],
  ]);
  await expect(page.locator('.set-aside li')).toHaveText([
    /Line 5, Cheat.*Broken/,
    /Line 6, slow.*repeat. Line 1/,
    /Line 7, Elsewhere.*another challenge/,
    /Line 8, Mangled.*eps=7/,
  ]);
  await expect(page.locator('.tallies')).toHaveAccessibleName(
    new RegExp(`${hops}: 2, ${hops + 4}: 1, Never: 1.*Greedy.*Shortest: ${hops}, Milgram`),
  );
  await expectAccessible(page);

  const rows = readFileSync(await saved(page, 'Download CSV'), 'utf8').split(/\r?\n/);
  expect(rows[0]).toContain('rank,nickname,outcome,hops,line,link,set_aside');
  expect(rows[2]).toMatch(new RegExp(`^1,"?'=1\\+1"?,arrived,${hops},3,`));
  expect(rows.filter(Boolean).length).toBe(9);
});

test('500 links are ranked, survive a reload, and go nowhere', SLOW, async ({ page, site }) => {
  const [path, requests] = [townPaths(), []];
  await open(page, site, 'view=class');
  page.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  await paste(
    page,
    Array.from({ length: 500 }, (_, student) => chainLink(`Student ${student}`, path(student % 5))),
  );
  await expect(page.locator('.ranking tbody tr')).toHaveCount(500);
  const before = await ranking(page);
  expect([...new Set(before.map(([rank]) => rank))]).toEqual(['1', '101', '201', '301', '401']);
  expect(page.url()).not.toContain('Student');
  await page.reload();
  await expect.poll(() => ranking(page)).toEqual(before);
  const ownFile = new RegExp(`^GET (blob:.*|${site}([\\w-]+\\.(js|css|wasm))?)$`);
  expect(requests.filter((request) => !ownFile.test(request))).toEqual([]);

  await page.getByRole('button', { name: 'Clear' }).click();
  await page.reload();
  await ready(page);
  await expect(page.getByRole('textbox', { name: 'students’ links' })).toHaveValue('');
  await paste(page, Array(2001).fill(chainLink('Ada', path(0))));
  await expect(page.getByRole('alert')).toContainText('2,001 links, and may have 2,000');
});

test('formulas are ranked on the same letters, and again on a fresh seed', async ({ page, site }) => {
  const scores = { Ada: '-distance', Ben: 'contacts', Cy: '-distance - 1000 * visited' };
  await open(page, site, 'view=class');
  await paste(page, [
    formulaLink('Ada', 'distance'),
    ...Object.entries(scores).map(([nickname, score]) => formulaLink(nickname, score)),
    formulaLink('Di', '-distnce'),
  ]);
  await expect(page.getByRole('button', { name: 'Download CSV' })).toBeEnabled();
  const [, freshSeed] = /fresh seed (\d+)/.exec(await page.locator('.sentence').innerText());
  const success = (score, seed) =>
    sscnJson('run', `?${SMALL}#seed=${seed}&dropout=0.05&strategy=formula&score=${score}`).experiment.forward.success
      .value;
  const expected = Object.entries(scores)
    .map(([nickname, score]) => [nickname, success(score, 7), success(score, freshSeed)])
    .sort((a, b) => b[1] - a[1]);
  const rows = readFileSync(await saved(page, 'Download CSV'), 'utf8').split(/\r?\n/);
  const cells = rows.slice(1, 4).map((row) => row.replaceAll('"', '').split(','));
  expect(cells.map((row) => [row[1], Number(row[4]), Number(row[8])])).toEqual(expected);
  await expect(page.locator('.set-aside li')).toHaveText([/Line 1, Ada.*repeat/, /Line 5, Di.*Did you mean distance/]);
});
