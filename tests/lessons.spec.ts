import { expect, open, sscnJson, test } from './support/test';

test('in the village, one new friend or one move gets the letter across the river', async ({ page, site }) => {
  const villager = (name) => page.getByRole('button', { name: new RegExp(`^${name}[.,]`) });
  await open(page, site, 'view=lessons&lesson=village');
  await expect(page.locator('.caption')).toContainText('Stuck at Emil');
  await villager('Dina').click();
  await villager('Sara').click();
  await expect(page.locator('.caption')).toContainText('Delivered in 5 hops. Ada → Ben → Dina → Sara → Tom → Uma');

  await page.getByRole('link', { name: 'Next' }).click();
  await expect(page.locator('.caption')).toContainText('Stuck at Emil');
  // The corner of Tom's box is beside his round button.
  await villager('Ben').dragTo(villager('Tom'), { targetPosition: { x: 2, y: 2 }, force: true });
  await expect(page.locator('.caption')).toContainText(/Delivered in \d hops. Ada → Ben →/);
  await page.getByRole('button', { name: 'Start again' }).click();
  await expect(page.locator('.caption')).toContainText('Stuck at Emil');
});

test('a lesson quotes its own run, and its control acts on it', async ({ page, site }) => {
  await open(page, site, 'seed=3&view=lessons&lesson=moving&step=2');
  const hops = (eps) => sscnJson('run', `seed=3&lambda=1&eps=${eps}`).experiment.forward.hops.value.toFixed(1);
  await expect(page.locator('.lesson')).toContainText(`${hops(0)} hops`);
  await page.locator('.prediction button').first().click();
  await page.getByRole('slider', { name: 'People who moved' }).press('End');
  await expect(page.locator('.measures')).toContainText(hops(1));
});
