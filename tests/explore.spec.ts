import {
  countColours,
  expect,
  expectCountry,
  open,
  ready,
  SLOW,
  SMALL,
  sscnJson,
  test,
  type,
  unfold,
} from './support/test';

const hashOf = (page) => new URL(page.url()).hash;

test('change a parameter, send a letter, copy the link, and get the same run elsewhere', async ({
  page,
  context,
  browser,
  site,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(site);
  const first = await ready(page);
  const colours = await page.evaluate(countColours);
  expect(colours.renderer).toBe('webgl2');
  expectCountry(colours);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await expect(page.locator('.caption')).toContainText('Delivered in');

  await type(page, 'eps', '10%');
  const changed = await ready(page);
  expect(changed).not.toBe(first);
  await page.getByRole('button', { name: 'Random pair' }).click();
  await expect(page).toHaveURL(/eps=0\.1&.*sender=\d+&target=\d+/);
  await ready(page);
  await page.getByRole('button', { name: 'Copy link' }).click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(page.url());

  const elsewhere = await browser.newPage({ reducedMotion: 'reduce' });
  await elsewhere.goto(link);
  expect(await ready(elsewhere)).toBe(changed);
  for (const part of ['.results .sentence', '.caption'])
    expect(await elsewhere.locator(part).textContent()).toBe(await page.locator(part).textContent());
  const bars = (scope) => scope.locator('.histogram [role=img]').getAttribute('aria-label');
  expect(await bars(elsewhere)).toBe(await bars(page));
  await elsewhere.close();

  const { fingerprint, experiment, letter } = sscnJson('run', link);
  expect(fingerprint).toBe(changed);
  await expect(page.locator('.sentence')).toContainText(
    `${Math.round(100 * experiment.forward.success.value)}% arrive, in ${experiment.forward.hops.value.toFixed(1)} hops`,
  );
  await expect(page.locator('.caption')).toContainText(`${letter.path.length - 1} hop`);
  await expect(page.locator('.caption')).toContainText(`The shortest path has ${letter.shortest.length - 1}`);
});

test('presets, New seed, Back, Forward and reload', async ({ page, site }) => {
  const prints = [await open(page, site, SMALL)];
  for (const name of ['Tree', 'Baseline', 'New seed']) {
    await page.getByRole('button', { name, exact: true }).click();
    prints.push(await ready(page));
  }
  expect(new Set(prints).size).toBe(4);
  expect(prints[2]).toBe(sscnJson('run', `${SMALL}&model=baseline`).fingerprint);
  await page.goBack();
  await page.goBack();
  expect(await ready(page)).toBe(prints[1]);
  await expect(page.locator('input[name=q]')).toHaveValue('0');
  await page.goForward();
  await page.reload();
  expect(await ready(page)).toBe(prints[2]);
});

test('a dragged slider ends on its last value, as one step of history', SLOW, async ({ page, site }) => {
  await open(page, site, SMALL);
  const before = await page.evaluate(() => history.length);
  const { x, y, width } = await page.getByLabel('Next-door friends slider').boundingBox();
  await page.mouse.move(x + width / 4, y + 12);
  await page.mouse.down();
  await page.mouse.move(x + width, y + 12, { steps: 12 });
  await page.mouse.up();
  expect(await ready(page)).toBe(sscnJson('run', `${SMALL}&q=20`).fingerprint);
  expect(await page.evaluate(() => history.length)).toBe(before + 1);
});

test('pick a person on the map, and send the letter to them', async ({ page, site }) => {
  await open(page, site, SMALL);
  await page.locator('.surface').press('Enter');
  const id = /\(no\.\s(\d+)\)/.exec(await page.locator('.person').innerText())[1];
  await expect(page.locator('.person')).toContainText(/(Lives in|Moved to) (City \d+|the countryside) · \d+ contacts/);
  await page.getByRole('button', { name: 'Send to here' }).click();
  expect(hashOf(page)).toContain(`target=${id}`);
  await unfold(page, 'Find someone');
  await page.getByRole('searchbox').fill('42');
  await page.getByRole('button', { name: /^Send from Rosa \(no\.\s42\)/ }).click();
  expect(hashOf(page)).toContain(`sender=42&target=${id}`);
});

test('stepping shows the scores that chose each hop, and reach covers everyone', async ({ page, site }) => {
  await open(page, site, SMALL);
  await page.getByRole('slider', { name: 'Hop', exact: true }).fill('0');
  const best = page.locator('.scores tbody tr').first();
  await expect(best).toContainText('→');
  const [nearness, connections, score] = (await best.locator('td').allInnerTexts()).map(Number);
  expect(nearness + connections).toBeCloseTo(score, 2);
  const next = /\w+ \(no\.\s\d+\)/.exec(await best.innerText())[0];
  await page.getByRole('button', { name: 'Step on' }).click();
  await expect(page.locator('.caption')).toContainText(`Hop 1. ${next},`);

  await page.getByLabel('Show who can reach the target').check();
  await expect(page.locator('.legend')).toContainText('Never arrives');
  const shares = (await page.locator('.legend b').allInnerTexts()).map(Number.parseFloat);
  expect(Math.abs(shares.reduce((sum, share) => sum + share) - 100)).toBeLessThan(3);
});

test(
  'the letter sets off by itself, ties appear on zooming, and an idle map draws nothing',
  SLOW,
  async ({ page, site }) => {
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await page.addInitScript(() => {
      const request = requestAnimationFrame;
      self.frameCount = 0;
      self.requestAnimationFrame = (callback) => {
        self.frameCount++;
        return request(callback);
      };
    });
    await open(page, site, SMALL);
    await expect(page.locator('.caption')).toContainText(/Hop \d+\./);
    await page.getByRole('slider', { name: 'Hop', exact: true }).press('End');
    await page.getByRole('button', { name: 'Tree' }).click();
    await expect(page.locator('.legend')).toContainText('Introduced');
    const framesInHalfASecond = () =>
      page.evaluate(
        () =>
          new Promise((resolve, _, start = self.frameCount) => setTimeout(() => resolve(self.frameCount - start), 500)),
      );
    await expect.poll(framesInHalfASecond).toBe(0);
  },
);

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, deviceScaleFactor: 2.5, hasTouch: true, isMobile: true });

  test('the map is sharp, and a pinch zooms it', async ({ page, context, site }) => {
    await open(page, site, SMALL);
    expect(
      await page
        .locator('canvas')
        .first()
        .evaluate((canvas) => canvas.width),
    ).toBe(900);
    const client = await context.newCDPSession(page);
    const fingers = (type, gap) =>
      client.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: gap
          ? [
              { x: 180 - gap, y: 250 },
              { x: 180 + gap, y: 250 },
            ]
          : [],
      });
    await fingers('touchStart', 10);
    await fingers('touchMove', 170);
    await fingers('touchEnd', 0);
    await expect(page.locator('.legend')).toContainText('Next door');
    await page.getByRole('button', { name: 'Show the whole country' }).tap();
    await expect(page.locator('.legend')).not.toContainText('Next door');
  });
});

test('a process plays, scrubs, and starts where it is told', async ({ page, site }) => {
  await open(page, site, SMALL);
  await page.getByRole('button', { name: 'Spreading' }).click();
  await ready(page);
  await expect(page.locator('.numbers')).toContainText(
    `${Math.round(100 * sscnJson('run', page.url()).spread.reached.value)}%`,
  );
  await page.getByRole('slider', { name: 'Time', exact: true }).fill('0');
  await expect(page.locator('.legend')).toContainText('Ill 0.17%');
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(page.locator('.legend')).toContainText('Recovered');
  await page.locator('.surface').press('Enter');
  await expect(page).toHaveURL(/origin=\d+/);
  await page.getByLabel('What spreads').selectOption('voter');
  await expect(page.locator('.legend')).toContainText('New opinion');
  await unfold(page, 'Overall, and by distance');
  await expect(page.locator('sscn-chart > svg')).toHaveCount(3);
});

test('the race offers the controls of every strategy, whichever is chosen', SLOW, async ({ page, site }) => {
  const lambdaControls = () =>
    page.locator('sscn-control').evaluateAll((controls) => controls.filter(({ key }) => key === 'lambda').length);
  await page.goto(`${site}#n=3200&strategy=hub`);
  await ready(page);
  expect(await lambdaControls()).toBe(0);
  await page.goto(`${site}#n=3200&strategy=hub&mode=race`);
  await expect.poll(lambdaControls).toBe(1);
});

test('a random pair that comes after the reader has gone on to another run is dropped', async ({ page, site }) => {
  await open(page, site, SMALL);
  await page.getByRole('button', { name: 'Random pair' }).evaluate((button) => {
    button.click();
    button.getRootNode().host.open('n=9000');
  });
  await ready(page);
  expect(hashOf(page)).toContain('&n=9000&');
  expect(hashOf(page)).not.toContain('sender');
});
