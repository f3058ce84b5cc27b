import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { serve } from '../scripts/serve.mjs';
import {
  countColours,
  expect,
  expectCountry,
  open,
  ready,
  root,
  SLOW,
  SMALL,
  saved,
  simOf,
  sscnJson,
  test,
} from './support/test';

const fingerprintOf = (link) => sscnJson('run', link).fingerprint;
const RECORDER = '<script>heard = []; addEventListener("message", ({ data }) => heard.push(data))</script>';
const heard = (page, type) => page.evaluate((type) => self.heard.findLast((message) => message.type === type), type);

for (const sandbox of ['', 'sandbox="allow-scripts"']) {
  test(`a cross-origin iframe ${sandbox} runs, reports and obeys its parent alone`, async ({ page, host, site }) => {
    await host(
      `${RECORDER}<iframe ${sandbox} src="${site}#${SMALL}&show=view" width="320" height="400"></iframe><iframe srcdoc="sibling"></iframe>`,
    );
    const frame = page.frameLocator('iframe >> nth=0');
    expect(await ready(frame)).toBe(fingerprintOf(SMALL));
    await expect
      .poll(async () => (await heard(page, 'result'))?.result.experiment)
      .toEqual(sscnJson('run', SMALL).experiment);
    await expect
      .poll(async () => (await heard(page, 'height')).height)
      .toBe(await frame.locator('html').evaluate((html) => html.scrollHeight));
    expect(await frame.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth)).toBe(0);

    await page
      .frames()[2]
      .evaluate(() => parent.frames[0].postMessage({ sscn: 1, type: 'set', parameters: { eps: 1 } }, '*'));
    const send = (message) => page.evaluate((message) => frames[0].postMessage(message, '*'), message);
    await send({ sscn: 1, type: 'set', parameters: { q: 2 } });
    await expect.poll(async () => (await heard(page, 'result')).result.fingerprint).toBe(fingerprintOf(`${SMALL}&q=2`));
    await send({ sscn: 1, type: 'set', parameters: { q: -1 } });
    await expect.poll(async () => (await heard(page, 'error'))?.message).toContain('q=-1 is not allowed');
    await send({ sscn: 1, type: 'set', link: `${SMALL}&view=figures&figure=degrees&show=view` });
    await expect.poll(async () => (await heard(page, 'figure'))?.figure.name).toBe('degrees');
    await expect(frame.locator('sscn-chart > svg')).toBeVisible();

    await expect(frame.getByRole('link', { name: 'Open full page' })).toHaveAttribute(
      'href',
      /course\/sscn\/#v=1&seed=7.*figure=degrees$/,
    );
    await frame.getByRole('button', { name: 'Copy its link' }).click();
    await expect(frame.getByLabel('Select and copy this')).toHaveValue(/#v=1&seed=7/);
  });
}

test('the snippets of the Share dialog work when pasted, whatever the seed', SLOW, async ({ page, host, site }) => {
  const link = `n=6000&seed=${encodeURIComponent('"><img src=x onerror=alert(1)>')}`;
  await open(page, site, link);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  await page.getByRole('button', { name: 'Next-door friends', exact: true }).click();
  await page.getByLabel('Theme', { exact: true }).selectOption('dark');
  await page.locator('.preview').scrollIntoViewIfNeeded();
  await expect(page.locator('.preview sscn-sim')).toHaveAttribute('data-fingerprint', fingerprintOf(link));
  const snippets = await Promise.all(
    ['Iframe', 'Element'].map((name) => page.getByRole('textbox', { name }).inputValue()),
  );
  for (const [index, snippet] of snippets.entries()) {
    await host(snippet);
    const scope = index === 0 ? page.frameLocator('iframe') : page;
    expect(await ready(scope)).toBe(fingerprintOf(link));
    await expect(scope.locator('sscn-shell.dark sscn-control')).toHaveCount(1);
    await expect(scope.locator('img')).toHaveCount(0);
  }
});

test('the element follows its attributes, sends events, and keeps to itself', async ({ page, host, site }) => {
  const address =
    await host(`<style>body { color: red; font: italic 40px serif; text-transform: uppercase } button { display: none }</style><h2>Host</h2>
    <script src="${site}sscn.js"></script><sscn-sim link="n=6000&pairs=3000" seed="7" model="baseline"></sscn-sim>
    <script>seen = {}; for (const name of ['result', 'change', 'error']) document.addEventListener('sscn-' + name, ({ detail }) => { seen[name] = detail })</script>`);
  expect(await ready(page)).toBe(fingerprintOf(`${SMALL}&model=baseline`));
  await expect(page.locator('.sentence')).toHaveCSS('text-transform', 'none');
  await expect(page.getByRole('heading', { name: 'Host' })).toHaveCSS('font-size', '60px');
  await simOf(page).evaluate((sim) => sim.removeAttribute('model'));
  await expect.poll(() => page.evaluate(() => self.seen.result)).toEqual(sscnJson('run', SMALL));
  await page.getByRole('button', { name: 'Tree' }).click();
  await page.getByRole('link', { name: 'Lessons' }).click();
  expect(await page.evaluate(() => self.seen.change.link)).toBe(await simOf(page).evaluate((sim) => sim.link));
  expect([page.url(), await page.evaluate(() => history.length)]).toEqual([address, 2]);
  await simOf(page).evaluate((sim) => sim.setAttribute('eps', '9'));
  await expect.poll(() => page.evaluate(() => self.seen.error?.message)).toContain('eps=9');
});

test(
  'ten elements start when seen, leave scrolling alone, and free everything when removed',
  SLOW,
  async ({ page, host, site }) => {
    await host(
      `<script src="${site}sscn.js"></script>${Array.from({ length: 10 }, (_, seed) => `<sscn-sim n="2000" pairs="100" seed="${seed}" show="map"></sscn-sim>`).join('')}`,
    );
    await ready(page);
    await expect(page.locator('sscn-sim').last().locator('canvas')).toHaveCount(0);
    const scrollsBy = async () => {
      const before = await page.evaluate(() => scrollY);
      await page.mouse.wheel(0, 100);
      await page.waitForTimeout(400);
      return (await page.evaluate(() => scrollY)) - before;
    };
    await page.mouse.move(300, 300);
    expect(await scrollsBy()).toBeGreaterThan(0);
    await expect(page.locator('.surface').first()).toHaveCSS('touch-action', 'pan-x pan-y');
    await page.mouse.click(300, 300);
    expect(await scrollsBy()).toBe(0);

    for (const [seed, sim] of (await page.locator('sscn-sim').all()).entries()) {
      await sim.scrollIntoViewIfNeeded();
      await expect(sim).toHaveAttribute('data-fingerprint', fingerprintOf(`n=2000&pairs=1&seed=${seed}`));
    }
    const lost = await page.evaluate(() =>
      [...document.querySelectorAll('sscn-sim')].map((sim) => {
        const context = sim.shadowRoot.querySelector('canvas').getContext('webgl2');
        const before = context.isContextLost();
        sim.remove();
        return [before, context.isContextLost()];
      }),
    );
    expect(lost).toEqual(Array(10).fill([false, true]));
    await expect.poll(() => page.workers().length).toBe(0);
  },
);

test(
  'the single file runs offline, and so does a run saved from the site or from the file',
  SLOW,
  async ({ page, context, site }) => {
    const link = `n=6000&q=3&seed=${encodeURIComponent('</script><img onerror=x>')}`;
    const save = async () => {
      await page.getByRole('button', { name: 'Share' }).click();
      const path = await saved(page, 'Download this run');
      await page.goto('about:blank');
      return pathToFileURL(path).href;
    };
    await open(page, site, link);
    const fromSite = await save();
    await context.setOffline(true);
    await page.goto(fromSite);
    expect(await ready(page)).toBe(fingerprintOf(link));

    await page.goto(pathToFileURL(join(root, 'dist/sscn.html')).href);
    await ready(page);
    expectCountry(await page.evaluate(countColours));
    await page.getByRole('link', { name: 'Figures' }).click();
    await page.goto(await save());
    await expect(page.locator('sscn-chart > svg').first()).toBeVisible();
  },
);

test('the single file, uploaded as index.html, is a site whose links and frames work', async ({ page, host }) => {
  const pages = new Map([['/teacher/', readFileSync(join(root, 'dist/sscn.html'), 'utf8')]]);
  const { origin, close } = await serve({ pages });
  await open(page, `${origin}/teacher/`, SMALL);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(
    `${origin}/teacher/${sscnJson('run', SMALL).link}`,
  );
  await host(await page.getByRole('textbox', { name: 'Iframe' }).inputValue());
  expect(await ready(page.frameLocator('iframe'))).toBe(fingerprintOf(SMALL));
  close();
});

test('a saved run keeps its link under whatever its host adds to the address', SLOW, async ({ page, site }) => {
  await open(page, site, SMALL);
  await page.getByRole('button', { name: 'Share' }).click();
  const file = pathToFileURL(await saved(page, 'Download this run')).href;
  const opened = async (added) => {
    await page.goto('about:blank');
    await page.goto(file + added);
    return ready(page);
  };
  for (const added of ['?embed=1', '?v=1699999&q=3', '#_=_', '?forcedownload=0#section-2']) {
    expect(await opened(added), added).toBe(fingerprintOf(SMALL));
    await expect(page.locator('.banner')).toHaveCount(0);
  }
  expect(await opened('#view=FitH')).toBe(fingerprintOf(SMALL));
  await expect(page.locator('.banner')).toContainText('view=FitH is not allowed');

  // The reader's own changes apply to the saved run, and survive a reload with the host's query in place.
  expect(await opened('?token=abc#q=2')).toBe(fingerprintOf(`${SMALL}&q=2`));
  await page.reload();
  expect(await ready(page)).toBe(fingerprintOf(`${SMALL}&q=2`));
  expect(page.url()).toContain('?token=abc#v=1&');
});

for (const [name, fingerprint, caption] of [
  ['saved-run.html', '74732f7e0f7e4b83', 'Delivered in 2 hops'],
  ['saved-run-without-places.html', '1d09d8a38b416b6c', 'Zugestellt in 3 Schritten'],
]) {
  test(`the stored ${name} opens whole`, async ({ page, host }) => {
    const file = readFileSync(join(root, 'dist/sscn.html'), 'utf8');
    await host(readFileSync(join(root, 'tests', name), 'utf8') + file.slice(file.indexOf('<script>')));
    expect(await ready(page)).toBe(fingerprint);
    await expect(page.locator('.caption')).toContainText(caption);
  });
}

const POLICY = /^default-src 'none'.*$/m.exec(readFileSync(join(root, 'docs/hosting.md'), 'utf8'))[0];

test('the site runs under the documented policy, on a host with a wrong type for wasm', SLOW, async ({ page }) => {
  const { site, close } = await serve({ headers: { 'content-security-policy': POLICY }, wasmType: 'text/plain' });
  expect(await open(page, site, SMALL)).toBe(fingerprintOf(SMALL));
  await page.getByRole('button', { name: 'Share' }).click();
  await saved(page, 'Download this run');
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Figures' }).click();
  await saved(page, 'PNG');
  close();
});

for (const [missing, words] of [
  [" 'wasm-unsafe-eval'", 'WebAssembly could not start'],
  ['worker-src blob:;', 'needs web workers'],
]) {
  test(`the page says what is missing without ${missing}`, SLOW, async ({ page, errors }) => {
    const { site, close } = await serve({ headers: { 'content-security-policy': POLICY.replace(missing, '') } });
    await page.goto(site);
    await expect(page.getByRole('alert')).toContainText(words);
    await expect(simOf(page)).toHaveAttribute('data-state', 'error');
    await page.close();
    // The browser's own reports of what the policy blocked are expected here.
    errors.splice(0, errors.length, ...errors.filter((error) => !/Content.Security.Policy/i.test(error)));
    close();
  });
}
