import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import {
  countColours,
  expect,
  expectCountry,
  open,
  ready,
  root,
  SLOW,
  SMALL,
  simOf,
  sscnJson,
  test,
  type,
} from './support/test';

test('a bad link names the cause, and one click goes on with the default', async ({ page, site }) => {
  await page.goto(`${site}#${SMALL}&eps=2`);
  await expect(page.getByRole('alert')).toContainText('eps=2 is not allowed: eps must be a number from 0 to 1.');
  await expect(simOf(page)).toHaveAttribute('data-state', 'error');
  await page.getByRole('button', { name: 'Use the default' }).click();
  const fingerprint = await ready(page);
  expect(fingerprint).toBe(sscnJson('run', SMALL).fingerprint);

  await type(page, 'q', 'many');
  await expect(page.getByRole('alert')).toContainText('q=many is not allowed');
  expect(await ready(page)).toBe(fingerprint);
  await page.goto(`${site}#v=2`);
  await expect(page.getByRole('alert')).toContainText('newer SSCN');
});

test('a link mangled by mail opens, from the query too', SLOW, async ({ page, site }) => {
  await page.goto(`${site}?SEED=7&amp;n=6e3&pairs=3000&eps=5%25&utm_source=mail&colour=red`);
  expect(await ready(page)).toBe(sscnJson('run', SMALL).fingerprint);
  await expect(page.locator('.banner')).toContainText('“colour” is unknown');
  expect(page.url()).toBe(site + sscnJson('run', SMALL).link);
});

test('a phone asks before a dense country, and can have the usual one instead', SLOW, async ({ page, site }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'deviceMemory', { value: 1 }));
  await page.goto(`${site}#seed=7&q=200`);
  await expect(page.getByRole('alert')).toContainText('51,200 people, and up to 10,803,200 ties');
  await page.getByRole('button', { name: 'Use the default size' }).click();
  expect(await ready(page)).toBe(sscnJson('run', 'seed=7').fingerprint);

  await page.goto(`${site}#model=ring&n=40000&degree=200`);
  await page.getByRole('button', { name: 'Use the default size' }).click();
  expect(await ready(page)).toBe(sscnJson('run', 'model=ring&n=40000&pairs=10').fingerprint);

  const before = await open(page, site, 'seed=7&n=30000&q=8&pairs=500');
  await type(page, 'q', '200');
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect(await ready(page)).toBe(before);
});

test('a link for a large country asks first, and a newer change cancels it', SLOW, async ({ page, site }) => {
  await page.goto(`${site}#n=4000000`);
  await expect(page.getByRole('alert')).toContainText('4,000,000 people');
  expect(page.workers()).toEqual([]);
  await page.getByRole('button', { name: 'Go ahead' }).click();
  await expect(page.locator('.building')).toBeVisible();
  const [builder] = page.workers();
  const ended = builder.waitForEvent('close');
  expect(await open(page, site, SMALL)).toBe(sscnJson('run', SMALL).fingerprint);
  await ended;
});

test('edge cases give a result or a plain message, and never NaN', SLOW, async ({ page, site }) => {
  for (const [link, words] of [
    ['n=1', 'at least two people'],
    ['n=2', 'There is no City 2'],
    ['n=5&q=200&from=any&to=any', '100% arrive'],
    ['n=900&r=0&eps=1&from=any&to=any', 'from anyone to anyone'],
    ['n=900&r=1&n0=0&q=0&sender=3&target=3', 'The sender is the target'],
    [`${SMALL}&dropout=1`, 'none arrive'],
    ['model=lattice&n=900', '100% arrive'],
    ['n=1&process=voter', 'hold the new opinion'],
  ]) {
    await open(page, site, link);
    await expect(page.locator('main')).toContainText(words);
    expect(await page.locator('main').innerHTML()).not.toMatch(/NaN|undefined|Infinity/);
  }
});

test('a value past a limit is refused before a worker starts', async ({ page, site }) => {
  for (const link of ['n=10000001', 'q=200&n=400000']) {
    await page.goto(`${site}#${link}`);
    await expect(page.getByRole('alert')).toContainText(link.split('&')[0]);
  }
  expect(page.workers()).toEqual([]);
});

test('a worker that dies in the middle of a run is reported and restarted', async ({ page, site }) => {
  await open(page, site, SMALL);
  for (const worker of page.workers())
    await worker.evaluate(() => Object.assign(self, { postMessage: () => self.close() }) && 0);
  await type(page, 'q', '3');
  await expect(page.locator('.banner')).toContainText('was restarted');
  expect(await ready(page)).toBe(sscnJson('run', `${SMALL}&q=3`).fingerprint);
});

test(
  'under a memory cap, a country that does not fit is reported and the next one runs',
  SLOW,
  async ({ playwright, launchOptions, site }) => {
    const browser = await playwright.chromium.launch({
      ...launchOptions,
      args: [...launchOptions.args, '--js-flags=--wasm-max-mem-pages=400'],
    });
    const page = await browser.newPage({ reducedMotion: 'reduce' });
    await page.goto(`${site}#n=500000`);
    await expect(page.getByRole('alert')).toContainText('lack of memory');
    await expect(simOf(page)).toHaveAttribute('data-state', 'error');
    expect(await open(page, site, SMALL)).toBe(sscnJson('run', SMALL).fingerprint);
    await browser.close();
  },
);

test('a lost WebGL context is restored', SLOW, async ({ page, site }) => {
  await open(page, site, '');
  await page
    .locator('canvas')
    .first()
    .evaluate(async (canvas) => {
      const control = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      const next = (name) => new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve)));
      await Promise.all([next('webglcontextlost'), control.loseContext()]);
      await Promise.all([next('webglcontextrestored'), control.restoreContext()]);
    });
  await expect(async () => expectCountry(await page.evaluate(countColours))).toPass();
});

test('a map whose WebGL context never comes back is drawn in 2D, and goes on working', SLOW, async ({ page, site }) => {
  await open(page, site, '');
  const people = page.locator('canvas').first();
  await people.evaluate((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext());
  await expect(people).toHaveAttribute('data-renderer', '2d');
  await expect(async () => expectCountry(await page.evaluate(countColours))).toPass();
  const before = await page.evaluate(countColours);
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await expect.poll(() => page.evaluate(countColours)).not.toEqual(before);
});

test('the header, the opening sentence and the progress show before the core has come', async ({ page, site }) => {
  let letThrough = () => {};
  const isLetThrough = new Promise((resolve) => (letThrough = resolve));
  await page.route('**/*.wasm', (route) => isLetThrough.then(() => route.continue()));
  await page.setViewportSize({ width: 390, height: 780 });
  await page.goto(site);
  await expect(page.getByRole('heading').getByText('SSCN')).toBeInViewport({ ratio: 1 });
  await expect(page.getByText(`one of ${sscnJson('run').network.people.toLocaleString('en')} people`)).toBeVisible();
  await expect(page.getByRole('progressbar', { name: 'Loading the simulator' })).toBeVisible();
  letThrough();
  await ready(page);
});

test('the first view is under 600 KB, gzipped', async ({ page, site }) => {
  const names = new Set();
  page.on('request', (request) => request.url().startsWith(site) && names.add(new URL(request.url()).pathname));
  await open(page, site, '');
  const sizes = [...names].map(
    (name) => gzipSync(readFileSync(join(root, 'dist', name.split('/').pop() || 'index.html'))).length,
  );
  expect(sizes.length).toBeGreaterThan(2);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(600_000);
});
