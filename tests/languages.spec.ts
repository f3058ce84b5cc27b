// Which language a reader gets, and that it changes nothing else.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expectLanguage, headerButton, LANGUAGES, SHARE } from './support/header';
import { addLanguage } from './support/pseudo';
import { expect, open, ready, root, SLOW, SMALL, saved, simOf, sscn, sscnJson, test, type } from './support/test';

test('the page follows the browser until the menu is used, and fetches only what it shows', async ({
  browser,
  site,
}) => {
  const page = await browser.newPage({ locale: 'de-AT', reducedMotion: 'reduce' });
  const fetched = [];
  page.on('request', (request) => fetched.push(...(request.url().match(/(?<=sscn-lang-)[\w-]+(?=-\w+\.js)/) ?? [])));
  await open(page, site, `${SMALL}&view=lessons&lesson=moving&step=2`);
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(page.locator('.lesson')).toContainText(/\d,\d Schritte/);
  expect([fetched, page.url().includes('lang=')]).toEqual([['de'], false]);

  await page.locator('.prediction button').first().click();
  await headerButton(page, LANGUAGES).click();
  await page.getByRole('button', { name: /^Español .*modelo/ }).click();
  await expectLanguage(page, 'es');
  await expect(page.locator('.prediction [role=status]')).toContainText('saltos');
  await expect(page.locator('.measures')).toContainText('Cartas');
  expect([fetched, page.url().endsWith('&lang=es')]).toEqual([['de', 'es'], true]);
  await open(page, site, SMALL);
  await expectLanguage(page, 'es');
  await headerButton(page, LANGUAGES).click();
  await page.locator('dialog .row > button').click();
  await expectLanguage(page, 'de');

  for (const [asked, tag] of Object.entries({ zh_CN: 'zh-Hans', 'zh-TW': 'de', 'EN-gb': 'en', 'ar-EG': 'ar' })) {
    await open(page, site, `${SMALL}&lang=${asked}`);
    await expectLanguage(page, tag);
    await expect(page.locator('.banner')).toHaveCount(Number(tag === 'de'));
  }
  await page.close();
});

test(
  'a message that a language lacks or has broken is in English, and so is all if it cannot load',
  SLOW,
  async ({ page, site, errors }) => {
    await addLanguage(page, 'fr', 'tab-race = Course\ntab-sweep = { $nothing }\nsetting-next-door-friends = Voisins');
    await open(page, site, `${SMALL}&lang=fr`);
    await expect(page.locator('.tabs button')).toHaveText(['Letters', 'Course', 'Spreading', 'Sweep']);
    await expect(page.locator('sscn-control', { hasText: 'Voisins' })).toContainText('Everyone befriends');

    await page.route('**/sscn-lang-*', (route) => route.abort());
    await page.goto('about:blank');
    await open(page, site, `${SMALL}&lang=es`);
    await expect(page.locator('.banner')).toContainText(/sscn-lang-es-.*\.js could not be loaded/);
    await expect(page.locator('.tabs')).toContainText('Race');
    expect(errors.splice(0).filter((error) => !error.includes('ERR_FAILED'))).toEqual([]);
  },
);

test(
  'elements follow their host, each in its own language, and tell programs all in English',
  SLOW,
  async ({ page, host, site }) => {
    await page.setViewportSize({ width: 1000, height: 2200 });
    await host(`<script src="${site}sscn.js"></script>
    <script>seen = []; for (const name of ['sscn-result', 'sscn-error']) addEventListener(name, ({ detail }) => seen.push(detail.message ?? detail.notices[0]))</script>
    <div lang="es-MX"><sscn-sim link="${SMALL}"></sscn-sim><sscn-sim link="n=2&lang=de"></sscn-sim><sscn-sim lang="ar" eps="2"></sscn-sim></div>`);
    const sims = await page.locator('sscn-sim').all();
    for (const [index, tag] of ['es', 'de', 'ar'].entries()) await expectLanguage(sims[index], tag);
    await ready(page);
    await type(sims[0], 'q', '3');
    await expect(sims[0].locator('.compared')).toContainText('Antes');
    await expect(sims[1].locator('.sentence')).toContainText('Stadt 2');
    expect(await page.evaluate('seen')).toEqual(
      expect.arrayContaining([sscnJson('run', 'n=2').notices[0], expect.stringMatching(/^eps=2 is not allowed/)]),
    );
    expect(await sims[0].evaluate((sim) => sim.link)).not.toContain('lang');
    await page.locator('body > div').evaluate((around) => around.setAttribute('lang', 'zh-CN'));
    await expectLanguage(sims[0], 'zh-Hans');
    await expectLanguage(sims[1], 'de');
  },
);

test(
  'in Arabic the page is mirrored, maps and charts are not, and data files are as the command’s',
  SLOW,
  async ({ page, site }) => {
    const leftOf = async (part) => (await page.locator(part).first().boundingBox()).x;
    const picture = async (lang) => {
      await open(page, site, `${SMALL}&lang=${lang}`);
      await expectLanguage(page, lang);
      const origin = await leftOf('.histogram');
      const ticks = await page
        .locator('.histogram text')
        .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().x));
      const people = await page
        .locator('sscn-map canvas')
        .first()
        .evaluate((canvas) => canvas.toDataURL());
      return {
        ticks: ticks.slice(-6, -2).map((x) => Math.round(x - origin)),
        people,
        zoom: (await leftOf('.zoom')) - (await leftOf('sscn-map')),
      };
    };
    const english = await picture('en');
    expect(await picture('ar')).toEqual(english);
    expect(await leftOf('.panel')).toBeLessThan(await leftOf('.map-view'));

    const link = `${SMALL}&view=figures&figure=degrees&show=view&lang=ar`;
    await open(page, site, link);
    const fileOf = async (button) => readFileSync(await saved(page, button), 'utf8');
    expect(await fileOf('CSV')).toBe(sscn('figure', 'degrees', SMALL, '--format', 'csv'));
    expect(JSON.parse(await fileOf('JSON'))).toEqual(sscnJson('figure', 'degrees', SMALL));
    expect(await fileOf('SVG')).toMatch(/\p{Script=Arabic}/u);
  },
);

test(
  'a downloaded run keeps its language offline, and takes a translator’s files',
  SLOW,
  async ({ browser, page, site }) => {
    const author = await browser.newPage({ locale: 'es', reducedMotion: 'reduce' });
    await open(author, site, SMALL);
    await headerButton(author, SHARE).click();
    const file = await saved(author, await author.locator('.sharing .row button').first().innerText());
    await author.close();
    await page.context().setOffline(true);
    await page.goto(pathToFileURL(file).href);
    await ready(page);
    await expectLanguage(page, 'es');

    execFileSync(process.execPath, [join(root, 'scripts/translations.mjs'), file]);
    const preview = file.replace('.html', '-preview.html');
    expect(readFileSync(preview, 'utf8').split('["lang-ar"]=').length).toBe(3);
    await page.goto(`${pathToFileURL(preview).href}#lang=ar`);
    await expectLanguage(page, 'ar');
  },
);

/** Runs in the page. Does as Chrome's translation does: it puts elements of its own in the place of each text. */
function translateByBrowser(sim) {
  const swapAll = () => {
    const [walker, texts] = [document.createTreeWalker(sim.shadowRoot, NodeFilter.SHOW_TEXT), []];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts.filter(({ parentElement }) => !parentElement.closest('font, svg'))) {
      const [outer, inner] = ['font', 'font'].map((name) => document.createElement(name));
      inner.textContent = text.data.toUpperCase();
      outer.append(inner);
      text.replaceWith(outer);
    }
  };
  swapAll();
  new MutationObserver(swapAll).observe(sim.shadowRoot, { childList: true, subtree: true });
}

test('under a browser’s own translation, every sentence stays true', SLOW, async ({ page, context, site }) => {
  const plain = await context.newPage();
  const textOf = async (one) => (await one.locator('main').textContent()).toUpperCase();
  for (const one of [page, plain]) await open(one, site, SMALL);
  await simOf(page).evaluate(translateByBrowser);
  for (const act of [
    (one) => type(one, 'q', '9'),
    (one) => one.locator('.timeline [type=range]').press('Home'),
    (one) => type(one, 'dropout', '1'),
    (one) => one.locator('header nav a').last().click(),
    (one) => one.locator('.lesson-list a').nth(2).click(),
    (one) => one.locator('.lesson [type=range]').press('End'),
  ]) {
    const before = await textOf(plain);
    for (const one of [page, plain]) await act(one).then(() => ready(one));
    expect(await textOf(plain)).not.toBe(before);
    await expect(async () => expect(await textOf(page)).toBe(await textOf(plain))).toPass({ timeout: 10_000 });
  }
});
