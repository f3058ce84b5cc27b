// The textbook's models and shuffling, in the page.
import { expect, open, ready, SLOW, SMALL, sscnJson, test, type } from './support/test';

/** Runs in the page. The share of the middle of the map that ties cover. */
function inkInTheMiddle() {
  const canvas = document.querySelector('sscn-sim').shadowRoot.querySelectorAll('canvas')[1];
  const side = Math.floor(Math.min(canvas.width, canvas.height) / 2);
  const { data } = canvas
    .getContext('2d')
    .getImageData((canvas.width - side) / 2, (canvas.height - side) / 2, side, side);
  // A shortcut is sky blue, and a letter's trail is white or pink.
  return (
    data.filter((alpha, at) => at % 4 === 3 && alpha > 20 && data[at - 3] < 130 && data[at - 1] > 200).length /
    side ** 2
  );
}

test('the menu opens a small ring, whose shortcuts cross it as chords', async ({ page, site }) => {
  await open(page, site, SMALL);
  await page.getByLabel('Model', { exact: true }).selectOption('ring');
  await expect(page).toHaveURL(/n=60&.*degree=4/);
  const ink = [];
  for (const rewire of ['0', '0.1', '0.5']) {
    await type(page, 'rewire', rewire);
    expect(await ready(page)).toBe(sscnJson('run', page.url()).fingerprint);
    ink.push(await page.evaluate(inkInTheMiddle));
  }
  expect([ink[0], ink[1] > 0, ink[2] > ink[1]]).toEqual([0, true, true]);
  await type(page, 'degree', '5');
  await expect(page.getByRole('alert')).toContainText('must be an even whole number');
  await page.getByLabel('Model', { exact: true }).selectOption('revised');
  await expect(page).toHaveURL(/seed=7&n=51200&.*from=2&to=1&pairs=3000$/);
});

test('a large lattice shows a sample of its shortcuts', SLOW, async ({ page, site }) => {
  await open(page, site, 'model=lattice&pairs=100');
  await expect(page.locator('.legend')).toContainText(/Shortcut\s+\(a sample/);
  await expect.poll(() => page.evaluate(inkInTheMiddle)).toBeGreaterThan(0.01);
});

test('six networks stand side by side, with the numbers of the command', SLOW, async ({ page, site }) => {
  await open(page, site, 'seed=3&view=figures&figure=small-worlds&show=view');
  const { claims } = sscnJson('figure', 'small-worlds', 'seed=3');
  await expect(page.locator('.side-by-side tbody tr')).toHaveCount(6);
  await expect(page.getByRole('row', { name: 'Preferential' }).getByRole('cell').nth(3)).toHaveText(
    String(claims.find(({ key }) => key === 'preferential_largest_hub').ours),
  );
});
