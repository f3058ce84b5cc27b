// What every browser test shares: the built site, a second origin, and the rule that a console error fails the test.
import { test as base, expect, type FrameLocator, type Page } from '@playwright/test';
import { serve } from '../../scripts/serve.mjs';

export * from './command';
export { expect };

/** Leaves a test to `npm run test:slow`, as all in tests/slow are. `npm test` keeps one for each main job. */
export const SLOW = { tag: '@slow' };

export const test = base.extend<{ errors: string[]; host: (html: string) => Promise<string> }, { site: string }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serve();
      await use(server.site);
      server.close();
    },
    { scope: 'worker' },
  ],
  errors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      context.on('weberror', (error) => errors.push(String(error.error().stack)));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
  /** Opens a page on another origin. */
  host: async ({ page }, use) => {
    const pages = new Map<string, string>();
    const server = await serve({ pages });
    await use(async (html) => {
      pages.set(
        '/',
        `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Host</title>${html}`,
      );
      await page.goto(server.origin);
      return `${server.origin}/`;
    });
    server.close();
  },
});

export const simOf = (scope: Page | FrameLocator) => scope.locator('sscn-sim').first();

/** Waits until the simulator has nothing left to do, and gives its fingerprint. */
export async function ready(scope: Page | FrameLocator) {
  await simOf(scope).and(scope.locator(':not([data-state="working"])')).waitFor();
  expect(
    await simOf(scope).evaluate(
      (sim) => sim.dataset.state === 'error' && sim.shadowRoot?.querySelector('[role=alert]')?.textContent,
    ),
  ).toBe(false);
  await simOf(scope).and(scope.locator('[data-state="ready"]')).waitFor();
  return simOf(scope).getAttribute('data-fingerprint');
}

export async function open(page: Page, site: string, link: string) {
  await page.goto(`${site}#${link}`);
  return ready(page);
}

export async function type(scope: Page | FrameLocator, key: string, value: string) {
  await scope.locator(`input[name="${key}"]`).fill(value);
  await scope.locator(`input[name="${key}"]`).press('Enter');
}

export const unfold = (page: Page, label: string) => page.locator('summary', { hasText: label }).first().click();

/** Also the folds that are inside others. */
export async function unfoldAll(page: Page) {
  const folded = page.locator('details:not(:has(> .stack))');
  do {
    await folded.evaluateAll((folds) => folds.map((fold) => fold.setAttribute('open', '')));
    await ready(page);
  } while (await folded.count());
  await ready(page);
}

/** Clicks a button and gives the path of the file that it saves. */
export async function saved(page: Page, button: string) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button, exact: true }).first().click(),
  ]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

/** Runs in the page. Counts the people's canvas's pixels of night and of each large city's colour. */
export function countColours() {
  const map = document.querySelector('sscn-sim').shadowRoot.querySelector('canvas');
  const { width, height } = map;
  const copy = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  copy.drawImage(map, 0, 0);
  const { data } = copy.getImageData(0, 0, width, height);
  const counts = { night: 0, orange: 0, blue: 0, green: 0, pixels: width * height, renderer: map.dataset.renderer };
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = [data[at], data[at + 1], data[at + 2]];
    if (red + green + blue < 90) counts.night++;
    else if (red > 180 && blue < red / 2) counts.orange++;
    else if (blue > 180 && red < blue / 2 && green < blue) counts.blue++;
    else if (green > 160 && red < green / 2) counts.green++;
  }
  return counts;
}

export function expectCountry(counts: ReturnType<typeof countColours>) {
  expect(counts.night).toBeGreaterThan(counts.pixels / 2);
  expect(Math.min(counts.orange, counts.blue, counts.green)).toBeGreaterThan(30);
}

export const figureLink = (name: string, link: string) => `${link}&view=figures&figure=${name}&show=view`;

/** Adds files to an import, and gives its dialog. */
export async function chooseFiles(page: Page, ...paths: string[]) {
  const chooser = page.waitForEvent('filechooser');
  const dialog = page.getByRole('dialog');
  const isOpen = await dialog.isVisible();
  if (!isOpen) await unfold(page, 'Use your own network');
  await (isOpen ? dialog : page).getByRole('button', { name: 'Choose files…' }).click();
  await (await chooser).setFiles(paths);
  return dialog;
}
