import { readFileSync } from 'node:fs';
import { expect, figureLink, open, ready, SLOW, SMALL, saved, sscn, sscnJson, test } from './support/test';

test('a figure with nothing to draw explains itself', SLOW, async ({ page, site }) => {
  await open(page, site, figureLink('mixed-strategy', 'n=1'));
  await expect(page.locator('sscn-chart .blank b').first()).toBeVisible();
  expect(await page.locator('main').innerHTML()).not.toMatch(/NaN|undefined|Infinity/);
});

test('page and command give the same figure data, bands included', async ({ page, site }) => {
  for (const name of ['mixed-strategy', 'shortest-paths', 'spread']) {
    const link = `${SMALL}&seeds=1..3`;
    await open(page, site, figureLink(name, link));
    await expect(page.getByRole('columnheader', { name: '90% of 3 seeds' })).toBeVisible();
    expect(readFileSync(await saved(page, 'CSV'), 'utf8')).toBe(sscn('figure', name, link, '--format', 'csv'));
    expect(JSON.parse(readFileSync(await saved(page, 'JSON'), 'utf8'))).toEqual(sscnJson('figure', name, link));
  }
});

test('a chart has a table, and saves as SVG and PNG that carry its link', async ({ page, site }) => {
  await open(page, site, figureLink('attrition', `seed=${encodeURIComponent('<img onerror=x>')}&n=6000`));
  await page.getByLabel('Show the chains of Travers and Milgram').check();
  await page.getByRole('button', { name: 'Table' }).click();
  // 16 of the 64 chains had six intermediaries, which is seven hops.
  await expect(
    page.locator('sscn-chart').getByRole('row', { name: 'Travers and Milgram, 1969 7 25.0%' }),
  ).toBeAttached();
  expect(readFileSync(await saved(page, 'CSV for Excel'), 'utf8')).toMatch(/^\ufeffchart,series,/);
  const svg = readFileSync(await saved(page, 'SVG'), 'utf8');
  expect(svg).toContain('seed=%3Cimg%20onerror=x%3E');
  expect(svg).toMatch(/<text[^>]*>[^<]*seed[^<]*&lt;img onerror=x&gt;/i);
  expect(svg).toMatch(/<text[^>]*>[^<]*Fig\. 6/);
  expect(svg).not.toMatch(/var\(|<img/);
  expect(
    await page.evaluate(
      (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('parsererror').length,
      svg,
    ),
  ).toBe(0);
  const png = readFileSync(await saved(page, 'PNG'));
  expect(png.readUInt32BE(16)).toBeGreaterThan(2400);
  expect(png.toString('latin1')).toContain('figure=attrition');
});

test('a long figure shows a first estimate, and can be cancelled and resumed', SLOW, async ({ page, site }) => {
  await page.goto(`${site}#${figureLink('shortest-paths', 'seeds=1..200')}`);
  await expect(page.locator('sscn-chart > svg')).toHaveCount(2);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await ready(page);
  await page.getByRole('button', { name: 'Resume' }).click();
  await expect(page.getByRole('progressbar', { name: 'Progress' })).toBeVisible();
});

test('a sweep in the page gives the table that the command gives', async ({ page, site }) => {
  await open(page, site, SMALL);
  await page.getByRole('button', { name: 'Sweep' }).click();
  await page.getByLabel('Parameter to vary').selectOption('strategy');
  await page.getByLabel('Values').fill('mixed,lookahead');
  await page.getByLabel('Values').press('Enter');
  await ready(page);
  await expect(page.locator('sscn-chart > svg').first()).toContainText('lookahead');
  expect(readFileSync(await saved(page, 'CSV'), 'utf8')).toBe(
    sscn('sweep', SMALL, '--vary', 'strategy=mixed,lookahead', '--seeds', '1..3'),
  );
});

test('a link to the last figure brings it to the top of a tall window', SLOW, async ({ page, site }) => {
  await page.setViewportSize({ width: 1440, height: 1100 });
  await open(page, site, `${SMALL}&view=figures&figure=measures`);
  await expect.poll(async () => (await page.locator('sscn-figure[name=measures]').boundingBox()).y).toBeLessThan(150);
});
