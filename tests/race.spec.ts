import { expect, open, ready, SLOW, SMALL, sscnJson, test } from './support/test';

const percent = ({ experiment }) => `${Math.round(100 * experiment.forward.success.value)}%`;

test('the editor marks a mistake, offers the name that was meant, and runs the mended formula', async ({
  page,
  site,
}) => {
  await open(page, site, `${SMALL}&mode=race`);
  await page.getByRole('button', { name: 'Enter your own strategy' }).click();
  const [box, own] = [page.getByRole('textbox', { name: 'Your formula' }), page.locator('.standings .own')];
  await expect(own).toContainText(percent(sscnJson('run', `${SMALL}&lambda=1`)));

  await box.fill('contacts^0.1 / distnace');
  await expect(page.locator('.editor mark')).toHaveText('distnace');
  await box.press('Enter');
  expect(page.url()).not.toContain('distnace');
  await page.getByRole('button', { name: 'Use distance' }).click();
  await expect(box).toHaveValue('contacts^0.1 / distance');
  await expect(own).toContainText(percent(sscnJson('run', `${SMALL}&strategy=formula&score=contacts^0.1/distance`)));
  await page.reload();
  await expect(box).toHaveValue('contacts^0.1 / distance');

  for (const example of await page.getByRole('group', { name: 'Examples' }).getByRole('button').all()) {
    await example.click();
    await expect(box).toHaveAttribute('aria-invalid', 'false');
    await ready(page);
    await expect(own).toContainText(percent(sscnJson('run', page.url())));
  }
});

test('a link with a bad formula names the mistake', SLOW, async ({ page, site }) => {
  await page.goto(`${site}#${SMALL}&strategy=formula&score=alert(1)`);
  await expect(page.getByRole('alert')).toContainText('“alert” is unknown');
});

test('in the race, every strategy carries the same letter as the command does', SLOW, async ({ page, site }) => {
  const link = `${SMALL}&sender=5000&target=4000`;
  await open(page, site, `${link}&mode=race&strategy=formula&score=contacts/distance`);
  for (const [name, settings] of [
    ['Greedy', 'lambda=1'],
    ['Mixed', ''],
    ['Look ahead', 'strategy=lookahead'],
    ['Your formula', 'strategy=formula&score=contacts/distance'],
  ]) {
    const report = sscnJson('run', `${link}&${settings}`);
    const row = page.locator('.standings').getByRole('row', { name });
    await expect(row).toContainText(`, ${report.letter.path.length - 1} hop`);
    await expect(row).toContainText(percent(report));
  }
  await page.getByRole('slider', { name: 'Hop', exact: true }).fill('1');
  await expect(page.locator('.standings').getByRole('row', { name: 'Random' })).toContainText('hop 1…');
});
