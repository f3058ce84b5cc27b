import { expectAccessible } from '../support/axe';
import { open, ready, SMALL, test } from '../support/test';

// 500 px is what a 1,000 px window has left at 200% zoom.
for (const [colorScheme, width] of [
  ['light', 1200],
  ['dark', 320],
  ['dark', 1000],
  ['light', 500],
] as const) {
  test(`every view is accessible in the ${colorScheme} theme at ${width} px`, async ({ page, site }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 640 });
    await open(page, site, SMALL);
    await page.locator('details').evaluateAll((folds) => folds.map((fold) => fold.setAttribute('open', '')));
    await page.getByRole('slider', { name: 'Hop', exact: true }).fill('1');
    await page.locator('.scores').waitFor();
    await ready(page);
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Share' }).click();
    await page.locator('.preview').scrollIntoViewIfNeeded();
    await page.locator('.preview [data-state=ready]').waitFor();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    for (const link of [
      'mode=spread',
      'mode=race&strategy=formula',
      'model=america',
      'mode=sweep&vary=q=1,2',
      'view=figures&seeds=1..2',
      'view=lessons',
      'view=lessons&lesson=your-turn&show=view',
      'view=lessons&lesson=your-turn&gaveup=yes',
    ]) {
      await open(page, site, `${SMALL}&${link}`);
      await expectAccessible(page);
    }
  });
}
