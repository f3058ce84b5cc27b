// Every figure, as the page draws it. crate/tests/edges.rs checks their numbers on many more countries.
import { addLanguage, expectTranslatedAndWhole, PSEUDO } from '../support/pseudo';
import { expect, figureLink, open, test, unfoldAll } from '../support/test';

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
