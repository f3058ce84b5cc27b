// Which language a reader gets, that it changes nothing else, and that no text escapes it.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { languageTags } from '../scripts/catalogues.mjs';
import { expectAccessible } from './support/axe';
import { chainLink, formulaLink, townPaths } from './support/class';
import { addLanguage, expectTranslatedAndWhole, expectWhole, PSEUDO } from './support/pseudo';
import { expect, open, ready, root, SMALL, saved, simOf, sscn, sscnJson, test, type, unfoldAll } from './support/test';

const shell = (scope) => scope.locator('sscn-shell').first();
const expectLanguage = (scope, tag) => expect(shell(scope)).toHaveAttribute('lang', tag);
const headerButton = (page, index) => page.locator('header .row > button').nth(index);
const [NEW_SEED, SHARE, LANGUAGES] = [0, 1, 2];

test.describe('in a pseudo-language, nothing is untranslated or clipped', () => {
  const visit = async (page, site, link) => {
    const keys = { ...Object.fromEntries(new URLSearchParams(`${SMALL}&${link}`)), lang: PSEUDO };
    await open(page, site, String(new URLSearchParams(keys)));
    await unfoldAll(page);
  };
  test.beforeEach(({ page }) => addLanguage(page));

  test('in Explore', async ({ page, site }) => {
    await page.goto(`${site}?lang=${PSEUDO}`);
    await ready(page);
    await expect(page.locator('.welcome')).toBeVisible();
    await expectTranslatedAndWhole(page, 'the welcome');
    for (const link of [
      'pin=q%3D2&lamda=1',
      'mode=reach&show=view',
      'mode=spread',
      'process=voter&repeats=2',
      'mode=sweep&vary=q=1,2',
      'mode=race&strategy=formula',
      'model=ring&n=60&degree=4',
      'n=2',
      'model=america&pairs=300',
      'model=america&pairs=300&mode=reach',
    ]) {
      await visit(page, site, link);
      await expectTranslatedAndWhole(page, link, ['lamda', 'holder', 'distance']);
    }

    await page.goto('about:blank');
    await visit(page, site, 'sender=5000&target=4000');
    await page.locator('[type=search]').fill('17');
    await page.locator('.timeline [type=range]').press('Home');
    await page.locator('.surface').press('Enter');
    await type(page, 'q', '-1');
    await Promise.all(['.matches', '.scores', '.person', '.refusal'].map((part) => page.locator(part).waitFor()));
    await expectTranslatedAndWhole(page, 'a letter, hop by hop');
  });

  test('in the game, the class, the dialogs and the errors', async ({ page, site }) => {
    await open(page, site, `view=lessons&lesson=your-turn&level=town&lang=${PSEUDO}`);
    await page.locator('.choices button').first().click();
    await ready(page);
    await page.locator('.choices + .row button').last().click();
    await page.locator('.missed').waitFor();
    await expectTranslatedAndWhole(page, 'the end of a game');
    for (const button of [NEW_SEED, SHARE, LANGUAGES]) {
      await headerButton(page, button).click();
      await page.locator('dialog[open]').waitFor();
      await expectTranslatedAndWhole(page, `dialog ${button}`);
      await page.keyboard.press('Escape');
    }

    await visit(page, site, 'view=class');
    await expectTranslatedAndWhole(page, 'an empty class');
    const path = townPaths()(0);
    const chains = [
      chainLink('Ada', path),
      chainLink('Ada', path),
      chainLink('Ben', [0, 1]),
      chainLink('', path.slice(0, 2)),
    ];
    for (const links of [
      [...chains, formulaLink('Chen', '1 +')],
      [formulaLink('Ada', 'lambda / distance'), chains[0]],
    ]) {
      await page.locator('textarea').fill(links.join('\n'));
      await ready(page);
      await expectTranslatedAndWhole(page, `a class of ${links.length}`);
    }

    await visit(page, site, 'view=explore');
    await page.locator('.extras .row > button').last().click();
    for (const [name, text] of [
      ['t.csv', '1,2\n2,3\n3,3\n1,2\n'],
      ['p.pdf', '%PDF-1.4'],
      ['z.zip', 'PK\x03\x04'],
    ]) {
      await page.locator('.files li button.round').evaluateAll((buttons) => buttons.map((button) => button.click()));
      await page.locator('[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
      await page.locator('dialog :is(.sentence, .refusal)', { hasText: name === 't.csv' ? '3' : name }).waitFor();
      // The zip library says in English what it found.
      const cause = name === 'z.zip' ? (await page.locator('dialog .refusal').innerText()).match(/\(.*\)/)[0] : '';
      await expectTranslatedAndWhole(page, name, `${name} ${cause}`.split(/\W/));
    }

    for (const link of ['eps=2', 'n=4000000', 'model=imported', 'strategy=formula&score=distanse']) {
      await page.goto('about:blank');
      await page.goto(`${site}#${link}&lang=${PSEUDO}`);
      await page.getByRole('alert').waitFor();
      await expectTranslatedAndWhole(page, link, ['distanse', 'distance']);
    }
  });
});

test('every shipped language fits a small phone, is accessible, and changes no result', async ({ page, site }) => {
  await page.addInitScript(() => addEventListener('sscn-result', ({ detail }) => Object.assign(self, { detail })));
  for (const tag of languageTags()) {
    await page.goto('about:blank');
    const link = `${SMALL}&lang=${tag}`;
    await open(page, site, link);
    await expectLanguage(page, tag);
    expect(await page.evaluate('detail')).toEqual(sscnJson('run', link));
    await expectAccessible(page);
    await expectWhole(page, tag, [[320, 568]]);
    for (const width of [320, 375, 410, 560, 720, 1000, 1220]) {
      await page.setViewportSize({ width, height: 640 });
      const hidden = await page.locator('header nav').evaluate((nav) => nav.scrollWidth - nav.clientWidth);
      expect.soft(hidden, `the header in ${tag} at ${width} px`).toBe(0);
    }
  }
});

test('the page follows the browser until the menu is used, and fetches only what it shows', async ({
  browser,
  site,
}) => {
  const page = await browser.newPage({ locale: 'de-AT', reducedMotion: 'reduce' });
  const fetched = [];
  page.on('request', (request) => fetched.push(...(request.url().match(/(?<=sscn-lang-)[\w-]+/) ?? [])));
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

test('a message that a language lacks or has broken is in English, and so is all if it cannot load', async ({
  page,
  site,
  errors,
}) => {
  await addLanguage(page, 'fr', 'tab-race = Course\ntab-sweep = { $nothing }\nsetting-next-door-friends = Voisins');
  await open(page, site, `${SMALL}&lang=fr`);
  await expect(page.locator('.tabs button')).toHaveText(['Letters', 'Course', 'Spreading', 'Sweep']);
  await expect(page.locator('sscn-control', { hasText: 'Voisins' })).toContainText('Everyone befriends');

  await page.route('**/sscn-lang-*', (route) => route.abort());
  await page.goto('about:blank');
  await open(page, site, `${SMALL}&lang=es`);
  await expect(page.locator('.banner')).toContainText('sscn-lang-es.js could not be loaded');
  await expect(page.locator('.tabs')).toContainText('Race');
  expect(errors.splice(0).filter((error) => !error.includes('ERR_FAILED'))).toEqual([]);
});

test('elements follow their host, each in its own language, and tell programs all in English', async ({
  page,
  host,
  site,
}) => {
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
});

test('in Arabic the page is mirrored, maps and charts are not, and data files are as the command’s', async ({
  page,
  site,
}) => {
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
  expect(await leftOf('.panel')).toBeLessThan(await leftOf('.stage'));

  const link = `${SMALL}&view=figures&figure=degrees&show=view&lang=ar`;
  await open(page, site, link);
  const fileOf = async (button) => readFileSync(await saved(page, button), 'utf8');
  expect(await fileOf('CSV')).toBe(sscn('figure', 'degrees', SMALL, '--format', 'csv'));
  expect(JSON.parse(await fileOf('JSON'))).toEqual(sscnJson('figure', 'degrees', SMALL));
  expect(await fileOf('SVG')).toMatch(/\p{Script=Arabic}/u);
});

test('a downloaded run keeps its language offline, and takes a translator’s files', async ({ browser, page, site }) => {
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
});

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

test('under a browser’s own translation, every sentence stays true', async ({ page, context, site }) => {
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
