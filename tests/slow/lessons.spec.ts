// Every step of every lesson.
import { expectAccessible } from '../support/axe';
import { addLanguage, expectTranslatedAndWhole, PSEUDO } from '../support/pseudo';
import { countColours, expect, open, ready, test } from '../support/test';

async function pressEnterOn(locator) {
  await locator.focus();
  await locator.press('Enter');
}

/** From the list of lessons, goes through the course and then through the optional ones. */
async function* everyStep(page) {
  for (const series of [0, 1]) {
    await pressEnterOn(page.locator('.lesson-list').nth(series).getByRole('link').first());
    while (page.url().includes('lesson=')) {
      yield;
      await pressEnterOn(page.locator('.steps .primary'));
    }
  }
}

test('every lesson can be walked by keyboard, on another seed, and is whole in a pseudo-language', async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await addLanguage(page);
  await open(page, site, `seed=class-7b&view=lessons&lang=${PSEUDO}`);
  await expectTranslatedAndWhole(page, 'the list');
  const lessons = new Set();
  for await (const _ of everyStep(page)) {
    await ready(page);
    await expect(page.locator('.lesson h2')).toBeFocused();
    const step = /lesson=.*(?=&lang)/.exec(page.url())[0];
    lessons.add(/lesson=([\w-]+)/.exec(page.url())[1]);
    if (await page.locator('.prediction').count()) {
      await expect(page.locator('.task')).toHaveCount(0);
      await expectTranslatedAndWhole(page, `the question of ${step}`, ['class', 'elsewhere']);
      await pressEnterOn(page.locator('.prediction button').first());
      await expect(page.locator('.prediction [role=status] b')).not.toBeEmpty();
      await expect(page.locator('.prediction .right')).toHaveCount(1);
    }
    await ready(page);
    await expect(page.locator('.task')).toBeVisible();
    // A missing number is written as a dash.
    expect(await page.locator('.lesson').innerText()).not.toMatch(/NaN|undefined|–/);
    await expectAccessible(page);
    await expectTranslatedAndWhole(page, step, ['class', 'elsewhere']);
  }
  expect(lessons.size).toBe(12);
});

/** By step, a check for what could give its answer away other than a number. */
const GIVEAWAYS = {
  'milgram 2': (_, words) => expect(words).not.toMatch(/hop|shortest/i),
  'growth 2': async (page, words) => {
    const { orange, blue, green } = await page.evaluate(countColours);
    expect([orange, blue, green, /City \d/.test(words)]).toEqual([0, 0, 0, false]);
  },
};

function stepOf(page) {
  const keys = new URLSearchParams(new URL(page.url()).hash.slice(1));
  return `${keys.get('lesson')} ${keys.get('step') ?? 1}`;
}

test('no prediction has its answer on screen before the vote', async ({ page, site }) => {
  const numbersIn = async (part) =>
    (await page.locator(part).allInnerTexts()).join(' ').match(/\d[\d,]*\.\d+%?|\d[\d,]*\d%?|\d%/g) ?? [];
  await open(page, site, 'view=lessons');
  const unchecked = new Map(Object.entries(GIVEAWAYS));
  let predictions = 0;
  for await (const _ of everyStep(page)) {
    await ready(page);
    if (await page.locator('.prediction').count()) {
      predictions++;
      const question = await page.locator('.prediction b').first().innerText();
      await expect(page.locator('.evidence, .right, sscn-figure'), question).toHaveCount(0);
      const [given, onMap] = [await numbersIn('.lesson'), await numbersIn('.scene')];
      const step = stepOf(page);
      await unchecked.get(step)?.(page, await page.locator('.scene').innerText());
      unchecked.delete(step);
      await page.locator('.prediction button').first().click();
      await page.locator('.prediction .right').waitFor();
      // The verdict may repeat what the question gave, and the rest of it is the answer.
      const answers = (await numbersIn('.prediction [role=status]')).filter((number) => !given.includes(number));
      expect(answers.length, question).toBeGreaterThan(0);
      expect(
        answers.filter((number) => onMap.includes(number)),
        question,
      ).toEqual([]);
      await expect(page.locator('.scene .evidence'), question).toBeVisible();
    }
  }
  expect([predictions, ...unchecked.keys()]).toEqual([15]);
});
