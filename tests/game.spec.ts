import { expect, open, ready, SLOW, sscnJson, test } from './support/test';

const GAME = 'view=lessons&lesson=your-turn';
const choices = (page) => page.locator('.choices button');
const copied = (page, label) =>
  page.locator('sscn-copy', { has: page.getByRole('button', { name: label }) }).evaluate(({ text }) => text);

/** Plays by keyboard until the game ends, or for this many moves. Gives the moves made. */
async function play(page, choose, most) {
  let hops = 0;
  while (hops < most && !(await page.locator('.ending').count())) {
    const choice = choices(page).nth(choose(await choices(page).allInnerTexts()));
    await choice.press('Enter');
    hops++;
    await expect(page.locator('.caption')).toContainText(new RegExp(`Hop ${hops}\\.|has ${hops} hops?`));
    await expect(page.locator('.choices button, .ending').first()).toBeFocused();
  }
  return hops;
}

const metres = ([, number, unit]) => Number(number.replaceAll(',', '')) * (unit === 'km' ? 1000 : 1);

/** Uses only the words on the cards. */
function byClues(cards) {
  const promise = (card) => {
    if (card.includes('The target!')) return -1;
    const [now, once] = [...card.matchAll(/([\d.,]+)\s(km|m)\b/g)].map(metres);
    return Math.min(now, 2 * (once ?? Infinity)) / Math.sqrt(/Knows ([\d,]+)/.exec(card)[1].replace(',', ''));
  };
  const promises = cards.map(promise);
  return promises.indexOf(Math.min(...promises));
}

for (const level of ['village', 'town', 'country']) {
  test(
    `in the ${level}, reading the cards arrives within ten hops, and the top one does not`,
    SLOW,
    async ({ page, site }) => {
      await open(page, site, `${GAME}&level=${level}`);
      const hops = await play(page, byClues, 10);
      await expect(page.locator('.ending')).toContainText(`Delivered in ${hops} hops`);
      await page.getByRole('button', { name: 'Try again' }).click();
      await expect(page.locator('.caption')).toContainText('The start');
      await play(page, () => 0, hops + 4);
      await page.getByRole('button', { name: 'Give up' }).click();
      await expect(page.locator('.ending')).toContainText(`Given up after ${hops + 4} hops`);
      await expect(page.locator('.missed')).toContainText(/but (knows \d+ people|still has friends)/);
    },
  );
}

test('a challenge never carries the teacher’s moves, and a student’s link does', async ({ page, context, site }) => {
  await open(page, site, GAME);
  await play(page, () => 0, 2);
  await page.getByRole('button', { name: 'Give up' }).click();
  await page.getByRole('textbox', { name: 'Nickname' }).fill('<b>Zoë</b>, 7a');
  const handedIn = await copied(page, 'Copy my chain');
  const challenges = [await copied(page, 'Copy this challenge'), await copied(page, 'Copy challenge')];
  await page.getByRole('button', { name: 'Share' }).click();
  challenges.push(await page.getByRole('textbox', { name: 'Iframe' }).inputValue());
  for (const challenge of challenges) {
    expect(challenge).toContain(/sender=\d+/.exec(handedIn)[0]);
    expect(challenge).not.toMatch(/chain|gaveup|nickname/);
  }

  const other = await context.newPage();
  await other.goto(handedIn);
  await expect(other.getByRole('row', { name: '<b>Zoë</b>, 7a' })).toContainText(/Gave up\s*2/);
  await other.goto(challenges[0]);
  await expect(other.locator('.caption')).toContainText('The start');
});

test(
  'a challenge and a chain from before there were levels replay in the whole country',
  SLOW,
  async ({ page, site }) => {
    const pair = 'v=1&seed=556&sender=40000&target=3';
    const { shortest } = sscnJson('run', pair).letter;
    await open(page, site, `${pair}&${GAME}`);
    await expect(page.getByRole('button', { name: 'Country', exact: true })).toHaveAttribute('aria-pressed', 'true');
    await open(page, site, `${pair}&${GAME}&chain=${shortest.slice(1).join('-')}`);
    await expect(page.locator('.ending')).toContainText(`Delivered in ${shortest.length - 1} hops! Nobody could`);
    await page.goto(`${site}#${pair}&${GAME}&chain=1-1`);
    await expect(page.getByRole('alert')).toContainText('This chain does not fit');
  },
);

test('on a phone, every contact is large enough to tap, and in sight with the map', SLOW, async ({ page, site }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, site, `${GAME}&level=country`);
  await play(page, byClues, 2);
  await ready(page);
  expect(await choices(page).count()).toBeGreaterThan(3);
  for (const choice of await choices(page).all()) {
    await expect(choice).toBeInViewport({ ratio: 1 });
    expect((await choice.boundingBox()).height).toBeGreaterThanOrEqual(44);
  }
  await expect(page.locator('sscn-map')).toBeInViewport({ ratio: 1 });
});

/** Teachers keep such links, so these never change: a level, its first challenge on seed 7, and a chain for that. */
const STORED_GAMES = [
  ['village', '682e09da24a26007', 'sender=46&target=7', '0-2-6-7'],
  ['town', '6f92abd147a85fd7', 'sender=681&target=1824', '212-68-1322-22-1462-62-1-833-1824'],
  [
    'country',
    'f5a11ee0d206f226',
    'sender=11732&target=45993',
    '13168-9894-20904-2983-36688-30616-6365-43740-15453-45993',
  ],
];

test('stored challenges and chains mean what they did', async ({ page, site }) => {
  for (const [level, fingerprint, pair, chain] of STORED_GAMES) {
    const [link, moves] = [`v=1&seed=7&${GAME}&level=${level}`, chain.split('-')];
    expect(await open(page, site, link)).toBe(fingerprint);
    expect(await copied(page, 'Copy this challenge')).toContain(pair);
    await open(page, site, `${link}&${pair}&chain=${chain}`);
    await expect(page.locator('.ending')).toContainText(`Delivered in ${moves.length} hops!`);
    await open(page, site, `${link}&${pair}&chain=${moves[0]}&gaveup=yes&nickname=Ada`);
    await expect(page.getByRole('row', { name: 'Ada' })).toContainText(/Gave up\s*1/);
  }
  const inAmerica = 'v=1&model=america&seed=7&sender=100000000&target=5&view=lessons&lesson=america&step=5';
  await open(page, site, `${inAmerica}&chain=228010015-1736206-214601-131574-48629-2862-5`);
  await expect(page.locator('.ending')).toContainText('Delivered in 7 hops');
});
