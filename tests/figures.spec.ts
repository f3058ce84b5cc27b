import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { addLanguage, expectTranslatedAndWhole, PSEUDO } from './support/pseudo';
import { command, expect, open, ready, SMALL, saved, sscn, sscnJson, test, unfoldAll } from './support/test';

const figureLink = (name, link = SMALL) => `${link}&view=figures&figure=${name}&show=view`;

test('a figure starts when it is scrolled into view or printed, and every one draws in any language', async ({
  page,
  site,
}) => {
  await page.addInitScript(() => {
    self.print = () => {
      const figures = [...document.querySelector('sscn-sim').shadowRoot.querySelectorAll('sscn-figure')];
      self.printed = figures.map((figure) => Boolean(figure.querySelector('sscn-chart > svg, table')));
    };
  });
  await addLanguage(page);
  await open(page, site, 'seed=7&n=2000&pairs=2000&seeds=1..1&view=figures');
  const [scrolledTo, figures] = [
    page.locator('sscn-figure[name=greedy-paths]'),
    await page.locator('sscn-figure').all(),
  ];
  await expect(scrolledTo).toHaveAttribute('data-state', 'waiting');
  await scrolledTo.evaluate((element) => element.scrollIntoView());
  await expect(scrolledTo).toHaveAttribute('data-state', 'ready');
  await expect(figures.at(-1)).toHaveAttribute('data-state', 'waiting');

  await page.getByRole('button', { name: 'Print all figures' }).click();
  const printed = await (await page.waitForFunction('self.printed', null, { timeout: 240_000 })).jsonValue();
  expect(printed).toEqual(Array(20).fill(true));
  for (const figure of figures) {
    await expect(async () => {
      await figure.evaluate((element) => element.scrollIntoView());
      await expect(figure).toHaveAttribute('data-state', 'ready', { timeout: 1000 });
    }).toPass();
    await expect(figure.locator('.blank')).toHaveCount(0);
    await expect(figure.locator('tbody tr').first()).toBeAttached();
    expect(await figure.innerHTML()).not.toMatch(/NaN|undefined|Infinity/);
  }

  await page.evaluate((tag) => location.assign(`${location.hash}&lang=${tag}`), PSEUDO);
  await unfoldAll(page);
  await page.locator('sscn-chart').first().getByRole('button').first().click();
  await expectTranslatedAndWhole(page, 'the figures', ['Omaha', 'NE', 'Boston', 'MA']);
});

test('figures draw or explain themselves with no delivery, one city or one person', async ({ page, site }) => {
  const names = [
    'city-sizes',
    'map',
    'degrees',
    'shortest-paths',
    'mixed-strategy',
    'attrition',
    'baseline',
    'race',
    'spread',
    'immunisation',
    'measures',
  ];
  for (const [link, more] of [
    ['n=1', ['greedy-paths']],
    ['n=300&r=1&n0=0&grid=2', ['asymmetry']],
    ['seed=7&n=2000&q=0&eps=0&dropout=1&pairs=1', []],
  ]) {
    for (const name of [...names, ...more]) {
      await open(page, site, figureLink(name, link));
      await expect(
        page.locator(`sscn-figure[name=${name}] sscn-chart`).first().locator('> svg, .blank b'),
      ).toBeVisible();
      expect(await page.locator('main').innerHTML(), `${name}: ${link}`).not.toMatch(/NaN|undefined|Infinity/);
    }
  }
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

test('a long figure shows a first estimate, and can be cancelled and resumed', async ({ page, site }) => {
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

test('GNU parallel spreads a sweep and gives the same table', () => {
  test.skip(process.platform !== 'linux', 'GNU parallel is installed on Linux only.');
  const sweep = ['sweep', SMALL, '--vary', 'eps=0..0.1:0.05'];
  const rest = execFileSync(
    'parallel',
    [
      '--will-cite',
      '--keep-order',
      '--quote',
      command,
      ...sweep,
      '--threads',
      '1',
      '--no-header',
      '--seeds',
      '{}',
      ':::',
      '3..4',
      '5..6',
    ],
    { encoding: 'utf8' },
  );
  expect(sscn(...sweep, '--seeds', '1..2') + rest).toBe(sscn(...sweep, '--seeds', '1..6'));
});
