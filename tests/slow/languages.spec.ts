// No text escapes translation or its box, in any view.
import { languageTags } from '../../scripts/catalogues.mjs';
import { expectAccessible } from '../support/axe';
import { chainLink, formulaLink, townPaths } from '../support/class';
import { expectLanguage, headerButton, LANGUAGES, NEW_SEED, SHARE } from '../support/header';
import { addLanguage, expectTranslatedAndWhole, expectWhole, PSEUDO } from '../support/pseudo';
import { expect, open, ready, SMALL, sscnJson, test, type, unfoldAll } from '../support/test';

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
