// Milgram's experiment at full size, in the page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, open, ready, root, SLOW, SMALL, saved, sscn, sscnJson, test, type, unfold } from './support/test';

const FEW = 'model=america&pairs=500';
const hop = (page) => page.getByRole('slider', { name: 'Hop', exact: true });

test('the towns are fetched only for America, whose results are those of the command', SLOW, async ({ page, site }) => {
  const fetched = [];
  page.on('request', (request) => /towns|atlas/.test(request.url()) && fetched.push(request.url()));
  await open(page, site, 'seed=america&n=6000&view=lessons');
  await open(page, site, `${SMALL}&mode=race`);
  expect(fetched).toEqual([]);

  await page.getByLabel('Model').selectOption('america');
  await expect(page.locator('.sentence')).toContainText('from Omaha, NE to Boston, MA');
  const { fingerprint, experiment } = sscnJson('run', page.url());
  expect(await ready(page)).toBe(fingerprint);
  await expect(page.locator('.sentence')).toContainText(`in ${experiment.forward.hops.value.toFixed(1)} hops`);
  await unfold(page, 'Download');
  await expect(page.getByRole('button', { name: /Spreading|Race|GraphML/ })).toHaveCount(0);
  expect(readFileSync(await saved(page, 'Results (CSV)'), 'utf8')).toBe(sscn('run', page.url(), '--format', 'csv'));
  expect(readFileSync(await saved(page, 'Map (PNG)')).toString('latin1')).toContain('model=america');

  await page.getByLabel('Model').selectOption('revised');
  await expect(page).toHaveURL(/dropout=0&from=2&to=1&pairs=20000$/);
});

test('towns are chosen by name or by a tap, and an unknown one gets suggestions', SLOW, async ({ page, site }) => {
  await open(page, site, FEW);
  await type(page, 'from', 'Seatle');
  await expect(page.getByRole('alert')).toContainText('Did you mean Seattle, WA');
  await expect(page.locator('datalist option').first()).toHaveAttribute('value', 'Seattle, WA');
  await type(page, 'from', 'seattle');
  await expect(page.locator('input[name=from]')).toHaveValue('Seattle, WA');
  await ready(page);

  await page.locator('.surface').press('Enter');
  const town = await page.locator('.person b').innerText();
  expect(town).toMatch(/, (KS|MO|OK|NE)$/);
  await page.getByRole('button', { name: 'Send to this town' }).click();
  await expect(page.locator('.sentence')).toContainText(`from Seattle, WA to ${town}`);
});

test('a letter tells its story, and 296 of them add up', async ({ page, site }) => {
  await open(page, site, FEW);
  await hop(page).fill('0');
  await expect(page.locator('.caption')).toContainText(/in Omaha, NE, has a letter for \w+,\s+a stranger 2,0\d\d\skm/);
  await hop(page).fill('1');
  const id = /no\.\s(\d+)/.exec(await page.locator('.person', { hasNotText: 'Omaha' }).innerText())[1];
  const where = (await page.locator('.person').innerText()).match(/(\d+) live in town,\s+(\d+) within.*and (\d+)/);
  expect(where.slice(1).reduce((sum, count) => sum + Number(count), 0)).toBe(290);
  await unfold(page, 'List the hops');
  await expect(page.getByRole('row', { name: /^1 / })).toContainText(id);

  await page.getByRole('button', { name: 'Send 296 letters' }).click();
  await expect(page.locator('.caption')).toContainText(/\d+ of 296 letters reached/);
  await hop(page).fill('4');
  await expect(page.locator('.caption')).toContainText('After 4 hops');
  const counts = (await page.locator('.caption').innerText()).match(/\d+/g).slice(1).map(Number);
  expect([counts.reduce((sum, count) => sum + count), Math.min(counts[0], counts[1]) > 20]).toEqual([296, true]);
});

test('the game can be played in America, and its chain replays', SLOW, async ({ page, context, site }) => {
  await open(page, site, 'view=lessons&lesson=america&step=5');
  for (let hops = 1; !(await page.locator('.ending').count()); hops++) {
    await page.locator('.choices button').first().click();
    await expect(page.locator('.caption')).toContainText(new RegExp(`Hop ${hops}\\.|has ${hops} hops`));
  }
  const classmate = await context.newPage();
  await classmate.goto(page.url());
  await expect(classmate.locator('.ending')).toHaveText(await page.locator('.ending').innerText());
  const { letter } = sscnJson('run', page.url().replace('dropout=0.25', 'dropout=0'));
  await expect(page.getByRole('row', { name: 'Greedy' })).toContainText(String(letter.path.length - 1));

  // The other game takes no notice of an American pair, and leads back to the paper's country.
  await page.goto(page.url().replace('lesson=america&step=5', 'lesson=your-turn'));
  await page.locator('.choices button').first().click();
  await expect(page).toHaveURL(/v=1&seed=556&n=51200.*chain=\d+/);
});

test('the one file runs America offline', SLOW, async ({ page }) => {
  await page.goto(`${pathToFileURL(join(root, 'dist/sscn.html'))}#${FEW}&to=denver`);
  expect(await ready(page)).toBe(sscnJson('run', FEW).fingerprint);
  await expect(page.locator('.caption')).toContainText('Denver');
});

test('without its table, the page says what is missing', SLOW, async ({ page, site, errors }) => {
  await page.route('**/sscn-towns-*', (route) => route.abort());
  await page.goto(`${site}#${FEW}`);
  await expect(page.getByRole('alert')).toContainText(/sscn-towns-.*\.js could not be loaded/);
  errors.length = 0;
});
