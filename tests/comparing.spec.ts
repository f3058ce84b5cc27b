// What a newcomer is told, and how a change is set beside what came before.
import { expect, open, ready, SLOW, SMALL, sscnJson, test, type } from './support/test';

const successAt = (link) => `${Math.round(100 * sscnJson('run', link).experiment.forward.success.value)}%`;

test('only the bare page welcomes the reader, and it offers the first lesson', async ({ page, site, host }) => {
  await open(page, site, SMALL);
  await expect(page.locator('.welcome')).toHaveCount(0);
  await host(`<iframe src="${site}" width="900" height="600"></iframe>`);
  await ready(page.frameLocator('iframe'));
  await expect(page.frameLocator('iframe').locator('.welcome')).toHaveCount(0);

  await page.goto(`${site}?utm_source=mail`);
  await expect(page.locator('.welcome')).toContainText('Milgram');
  await page.getByRole('button', { name: 'Start the first lesson' }).click();
  await expect(page.locator('.lesson')).toContainText('Lesson 1: A village of twenty');
});

test('a change shows what it did, and a pinned run stays through changes and in the link', async ({ page, site }) => {
  await open(page, site, SMALL);
  const success = page.locator('.numbers dd').first();
  const [first, second, third] = ['', '&q=9', '&q=3'].map((change) => successAt(SMALL + change));
  await expect(page.locator('.histogram .ghost')).toHaveCount(0);
  await type(page, 'q', '9');
  await expect(success).toHaveText(`${first} → ${second}`);
  await expect(page.locator('.histogram .ghost').first()).toBeVisible();

  await page.getByRole('button', { name: 'Pin to compare' }).click();
  for (const q of ['4', '3']) {
    await type(page, 'q', q);
    await ready(page);
  }
  await expect(success).toHaveText(`${second} → ${third}`);
  await page.reload();
  await expect(success).toHaveText(`${second} → ${third}`);
  expect(sscnJson('run', page.url()).fingerprint).toBe(await ready(page));

  await open(page, site, `${SMALL}&pin=q%3Dmany`);
  await expect(page.locator('.compared')).toContainText('The pinned link is broken.');
});

test('a run of arrow presses is one step of history', SLOW, async ({ page, site }) => {
  const before = await open(page, site, SMALL);
  for (let press = 0; press < 4; press++) await page.getByLabel('Next-door friends slider').press('ArrowRight');
  await expect(page).toHaveURL(/q=9/);
  await ready(page);
  await page.goBack();
  await expect(page.locator('input[name=q]')).toHaveValue('5');
  expect(await ready(page)).toBe(before);
});

test('New seed asks before it ends a game', SLOW, async ({ page, site }) => {
  await open(page, site, 'view=lessons&lesson=your-turn');
  await page.locator('.choices button').first().click();
  await expect(page).toHaveURL(/chain=/);
  const playing = page.url();
  await page.getByRole('button', { name: 'New seed' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect(page.url()).toBe(playing);
  await page.getByRole('button', { name: 'New seed' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'New seed' }).click();
  await expect(page).not.toHaveURL(/chain=/);
});
