// Every view on every kind of screen: nothing sticks out, and a control is in sight together with its result.
import { formulaLink } from '../support/class';
import { expect, open, ready, SMALL, test, unfoldAll } from '../support/test';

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

/**
 * Runs in the page. Lists what is not in sight: off the screen at either end, or covered. With `controls`, it goes to
 * each of those as the Tab key does, which scrolls no more than it must, and looks at it too.
 */
async function outOfSight(element, controls) {
  const isInSight = (part) => {
    const { left, right, top, bottom } = part.getBoundingClientRect();
    const isTopmost = (y) => part.contains(part.getRootNode().elementFromPoint((left + right) / 2, y));
    return bottom > top && [top + 3, bottom - 3].every(isTopmost);
  };
  if (!controls) return isInSight(element) ? [] : [element.outerHTML.slice(0, 80)];
  const inputs = [...element.getRootNode().querySelectorAll(controls)].filter((input) => input.checkVisibility());
  element.getRootNode().activeElement?.blur();
  const found = inputs.flatMap((input) => {
    input.focus();
    const { key } = input.closest('sscn-control');
    return [...(isInSight(input) ? [] : [key]), ...(isInSight(element) ? [] : [`the result of ${key}`])];
  });
  return inputs.length ? found : ['any control'];
}

const expectInSight = async (locator, what) => expect(await locator.first().evaluate(outOfSight), what).toEqual([]);

async function expectResultBesideEachControl(page, result, what) {
  const controls = '.panel sscn-control :is(input, select)';
  expect(await page.locator(result).first().evaluate(outOfSight, controls), what).toEqual([]);
}

/** Runs in the page. Waits for the layout that a new size brings, and scrolls everything back to its start. */
async function settle() {
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  for (const part of document.querySelector('sscn-sim').shadowRoot.querySelectorAll('.panel, .sheet, main'))
    part.scrollTo(0, 0);
}

/** One page is given each size in turn, as working a view out takes far longer than laying it out. */
async function onEveryScreen(page, view, check = async (_) => {}) {
  const browser = await page.context().newCDPSession(page);
  for (const [screen, width, height, deviceScaleFactor] of SCREENS) {
    await page.setViewportSize({ width, height });
    await browser.send('Emulation.setDeviceMetricsOverride', { width, height, deviceScaleFactor, mobile: false });
    await page.evaluate(settle);
    expect(await page.evaluate(overflowing), `${view} on ${screen}`).toEqual([]);
    await check(`${view} on ${screen}`);
  }
  await browser.detach();
}

async function visit(page, site, link) {
  await open(page, site, `${SMALL}&${link}`);
  await unfoldAll(page);
}

test('Explore fits every screen, and shows each result beside its control', async ({ page, site }) => {
  await page.goto(site);
  await ready(page);
  const firstLesson = page.getByRole('button', { name: 'Start the first lesson' });
  await onEveryScreen(page, 'the welcome', (where) => expectInSight(firstLesson, where));
  for (const [link, result] of [
    ...['pin=q%3D2', 'mode=reach', 'mode=spread', 'model=america'].map((link) => [link, '.numbers']),
    ['mode=race&strategy=formula', '.standings'],
    ['mode=sweep&vary=q=1,2', '.sheet sscn-chart > svg'],
  ]) {
    await visit(page, site, link);
    await onEveryScreen(page, link, (where) => expectResultBesideEachControl(page, result, where));
  }
});

test('lessons fit every screen, and show their evidence beside their control', async ({ page, site }) => {
  for (const lesson of ['neighbours&step=2', 'moving&step=2', 'cleverness&step=2', 'america&step=2']) {
    await visit(page, site, `view=lessons&lesson=${lesson}`);
    await onEveryScreen(page, lesson, async (where) => {
      await expectInSight(page.locator('.lesson h2'), where);
      await expect(page.locator('.lesson > p').first(), where).toBeInViewport();
    });
    await page.locator('.prediction button').first().click();
    await ready(page);
    await onEveryScreen(page, lesson, (where) => expectResultBesideEachControl(page, '.measures', where));
  }
  for (const link of ['view=lessons', 'view=lessons&lesson=village&step=3', 'view=lessons&lesson=your-turn']) {
    await visit(page, site, link);
    await onEveryScreen(page, link);
  }
});

test('the class, the figures and Share fit every screen, and the header stays in reach', async ({ page, site }) => {
  await visit(page, site, 'view=class');
  await page.getByRole('textbox').fill(formulaLink('Ada', 'lambda * holder_distance / distance', SMALL));
  await page.locator('.tallies').waitFor();
  await onEveryScreen(page, 'the class');

  await visit(page, site, 'view=figures&figure=mixed-strategy');
  const share = page.getByRole('button', { name: 'Share' });
  await onEveryScreen(page, 'the figures', async (where) => {
    await page.locator('sscn-figure[name=mixed-strategy]').evaluate((figure) => figure.scrollIntoView());
    await expectInSight(share, where);
  });
  await share.click();
  await page.locator('dialog[open]').waitFor();
  await onEveryScreen(page, 'Share');
});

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

test('a printed page has its settings, and a map in its own proportions', async ({ page, site }) => {
  await open(page, site, SMALL);
  await page.emulateMedia({ media: 'print' });
  const stretch = (canvas) => {
    const fits = getComputedStyle(canvas).objectFit !== 'fill';
    return fits ? 1 : canvas.clientWidth / canvas.clientHeight / (canvas.width / canvas.height);
  };
  expect(await page.locator('sscn-map canvas').first().evaluate(stretch)).toBeCloseTo(1, 1);
  await expect(page.locator('.print-only').last()).toContainText('seed=7');
  await expect(page.getByRole('button').locator('visible=true')).toHaveCount(0);

  await open(page, site, `${SMALL}&mode=race`);
  const bottomOf = (part) => page.locator(part).evaluate((one) => one.getBoundingClientRect().bottom);
  expect(await bottomOf('sscn-race')).toBeGreaterThanOrEqual(await bottomOf('.standings'));
});
