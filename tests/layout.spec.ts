// Every view on every kind of screen: nothing sticks out, and a control is in sight together with its result.
import { formulaLink } from './support/class';
import { expect, open, ready, SMALL, test } from './support/test';

// Zoom leaves a page fewer CSS pixels, each of more device pixels.
const SCREENS = [
  ['a small phone', 320, 568, 1],
  ['a phone', 390, 844, 1],
  ['a tablet', 768, 1024, 1],
  ['a phone on its side', 800, 380, 1],
  ['a laptop', 1366, 768, 1],
  ['a projector', 1920, 1080, 1],
  ['a laptop at 200% zoom', 683, 384, 2],
] as const;

/** Runs in the page. Lists what is wider than its place, apart from what is meant to scroll sideways. */
function overflowing() {
  const root = document.querySelector('sscn-sim').shadowRoot;
  const found = document.documentElement.scrollWidth > innerWidth ? ['the page'] : [];
  for (const part of root.querySelectorAll('header, .panel, .bar, .evidence, .results, .sheet, .card, dialog[open]')) {
    const { left, right } = part.getBoundingClientRect();
    if (part.scrollWidth > part.clientWidth + 1 || left < -1 || right > innerWidth + 1)
      found.push(`${part.localName}.${part.className}`);
  }
  return found;
}

/** Runs in the page. Whether both ends of the element are on screen, and nothing covers them. */
function isInSight(element) {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const isTopmost = (y) => element.contains(element.getRootNode().elementFromPoint((left + right) / 2, y));
  return bottom > top && [top + 3, bottom - 3].every(isTopmost);
}

async function expectInSight(locator, what) {
  expect(await locator.first().evaluate(isInSight), `${what} is in sight`).toBe(true);
}

/** Goes to each control as the Tab key does, which scrolls no more than it must. */
async function expectResultBesideEachControl(scope, result) {
  const controls = await scope.locator('.panel sscn-control :is(input, select):visible').all();
  expect(controls.length).toBeGreaterThan(0);
  for (const control of controls) {
    await control.focus();
    const name = await control.evaluate((input) => input.closest('sscn-control').key);
    await expectInSight(control, name);
    await expectInSight(scope.locator(result), `the result of ${name}`);
  }
}

const unfoldAll = (page) =>
  page.locator('details').evaluateAll((folds) => folds.map((fold) => fold.setAttribute('open', '')));

for (const [screen, width, height, deviceScaleFactor] of SCREENS) {
  test.describe(`on ${screen}`, () => {
    test.use({ viewport: { width, height }, deviceScaleFactor });

    test('every view fits, and shows each result beside its control', async ({ page, site }) => {
      const visit = async (link) => {
        await open(page, site, `${SMALL}&${link}`);
        await unfoldAll(page);
        await ready(page);
        expect(await page.evaluate(overflowing), link).toEqual([]);
      };
      await page.goto(site);
      await ready(page);
      expect(await page.evaluate(overflowing)).toEqual([]);
      await expectInSight(page.getByRole('button', { name: 'Start the first lesson' }), 'the first lesson');

      for (const link of ['pin=q%3D2', 'mode=reach', 'mode=spread', 'model=america']) {
        await visit(link);
        await expectResultBesideEachControl(page, '.numbers');
      }
      await visit('mode=race&strategy=formula');
      await expectResultBesideEachControl(page, '.standings');
      await visit('mode=sweep&vary=q=1,2');
      await expectResultBesideEachControl(page, '.sheet sscn-chart > svg');
      for (const lesson of ['neighbours&step=2', 'moving&step=2', 'cleverness&step=2', 'america&step=2']) {
        await visit(`view=lessons&lesson=${lesson}`);
        await expectInSight(page.locator('.lesson h2'), 'the title');
        await expect(page.locator('.lesson > p').first()).toBeInViewport();
        await page.locator('.prediction button').first().click();
        await ready(page);
        expect(await page.evaluate(overflowing), lesson).toEqual([]);
        await expectResultBesideEachControl(page, '.measures');
      }
      for (const link of ['view=lessons', 'view=lessons&lesson=village&step=3', 'view=lessons&lesson=your-turn'])
        await visit(link);
      await visit('view=class');
      await page.getByRole('textbox').fill(formulaLink('Ada', 'lambda * holder_distance / distance', SMALL));
      await page.locator('.tallies').waitFor();
      expect(await page.evaluate(overflowing)).toEqual([]);

      await visit('view=figures&figure=mixed-strategy');
      await page.mouse.wheel(0, 3000);
      await page.getByRole('button', { name: 'Share' }).evaluate(() => new Promise(requestAnimationFrame));
      await expectInSight(page.getByRole('button', { name: 'Share' }), 'the header');
      await page.getByRole('button', { name: 'Share' }).click();
      await page.locator('dialog[open]').waitFor();
      expect(await page.evaluate(overflowing)).toEqual([]);
    });
  });
}

test('the frame that Share offers shows a slider and its result without scrolling', async ({ page, site, host }) => {
  await open(page, site, SMALL);
  await page.getByRole('button', { name: 'Share' }).click();
  const snippet = await page.getByRole('textbox', { name: 'Iframe' }).inputValue();
  await host(`<body style="max-width: 720px">${snippet}`);
  const frame = page.frameLocator('iframe');
  await ready(frame);
  await expectInSight(frame.locator('.numbers'), 'the result');
  await expectInSight(frame.locator('.panel [type=range]'), 'a slider');
});

test('a printed page has every figure drawn, and a map in its own proportions', async ({ page, site }) => {
  await open(page, site, SMALL);
  await page.emulateMedia({ media: 'print' });
  const stretch = (canvas) => {
    const fits = getComputedStyle(canvas).objectFit !== 'fill';
    return fits ? 1 : canvas.clientWidth / canvas.clientHeight / (canvas.width / canvas.height);
  };
  expect(await page.locator('sscn-map canvas').first().evaluate(stretch)).toBeCloseTo(1, 1);
  await expect(page.locator('.print-only').last()).toContainText('seed=7');
  await expect(page.getByRole('button').locator('visible=true')).toHaveCount(0);

  await page.emulateMedia({ media: 'screen' });
  await page.addInitScript(() => {
    self.print = () => {
      const figures = [...document.querySelector('sscn-sim').shadowRoot.querySelectorAll('sscn-figure')];
      self.printed = figures.map((figure) => Boolean(figure.querySelector('sscn-chart > svg, table')));
    };
  });
  await page.goto('about:blank');
  await open(page, site, 'seed=7&n=1500&pairs=500&view=figures&seeds=1..2');
  await page.getByRole('button', { name: 'Print all figures' }).click();
  const printed = await (await page.waitForFunction('self.printed', null, { timeout: 240_000 })).jsonValue();
  expect(printed.length).toBeGreaterThan(10);
  expect(printed).not.toContain(false);
});
