// Seeded random use of the whole page, faster than it can keep up with.
import { chainLink, formulaLink, townPaths } from './support/class';
import { expect, open, ready, SMALL, test } from './support/test';

/** What can be pressed, by kind. */
const BUTTONS = {
  view: 'header nav a',
  tab: '.tabs button',
  preset: '.chips button, .panel > .primary',
  pin: '.compared button',
  map: '.bar > button, .timeline button, .zoom button',
  lesson: '.lesson-list a, .steps a',
  guess: '.prediction button, .evidence > button, .villager',
  move: '.choices button, .choices + .row button, .challenge .row > button',
  language: 'header .row > .round',
  dialog: '.languages button, dialog .heading button',
};
const KINDS = [...Object.keys(BUTTONS), 'slide', 'world', 'menu', 'formula', 'paste', 'fold', 'back', 'forward'];
/** The move from which each of these may come, so that a view is used before it is left. */
const NOT_BEFORE = { lesson: 20, view: 45, back: 45, forward: 45 };
/** Places that few runs of random moves would reach by themselves. */
const STARTS = [
  'view=explore',
  'mode=race&strategy=formula',
  'view=lessons&lesson=your-turn&level=town',
  'view=lessons&lesson=searchable',
  'view=class',
];

/** Runs in the page, so that moves land while earlier work is still running. Says whether it could be made. */
function makeMove({ kind, buttons, which, where, pasted }) {
  const root = document.querySelector('sscn-sim').shadowRoot;
  const one = (selector) => [...root.querySelectorAll(selector)].at(which % root.querySelectorAll(selector).length);
  const enter = (selector, valueFor) => {
    const field = one(selector);
    if (field) field.value = valueFor(field);
    for (const name of ['input', 'change', 'blur']) field?.dispatchEvent(new Event(name));
    return field;
  };
  const choose = ({ options }) => options[Math.floor(where * options.length)].value;
  const press = (selector) => {
    const button = one(selector);
    button?.click();
    return button;
  };
  const moves = {
    slide: () => enter('sscn-control [type=range]', ({ max }) => Math.round(0.6 * where * max)),
    world: () => enter('select[name=model]', choose),
    menu: () => enter('select:is([name=strategy], [name=process], [name=immunise], [name=theme])', choose),
    formula: () => enter('#formula', () => ['contacts / distance', '1 +', '-distance - visited'][which % 3]),
    paste: () => enter('sscn-class textarea', () => pasted.slice(which % 3).join('\n')),
    fold: () => press('summary'),
    back: () => navigation.canGoBack && navigation.back().finished.catch(() => {}),
    forward: () => navigation.canGoForward && navigation.forward().finished.catch(() => {}),
  };
  return Boolean(buttons ? press(buttons) : moves[kind]());
}

const stateOf = (page) =>
  page
    .locator('sscn-shell')
    .first()
    .evaluate((shell) => {
      const panel = shell.querySelector('.panel');
      return [
        shell.lang,
        shell.className,
        panel.textContent,
        ...[...panel.querySelectorAll('input, select')].map(({ value }) => value),
      ];
    });

test('after random use of everything, the page equals a fresh load of its link', async ({ page, context, site }) => {
  let state = 1967;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const pick = (options) => options[Math.floor(random() * options.length)];
  const path = townPaths()(0);
  const pasted = [chainLink('Ada', path), chainLink('Ben', path.slice(0, 2)), formulaLink('Chen', '-distance')];
  const made = new Set();
  for (const start of STARTS) {
    await open(page, site, `${SMALL}&${start}`);
    for (let move = 0; move < 70; move++) {
      const kind = pick(KINDS.filter((one) => move >= (NOT_BEFORE[one] ?? 0)));
      const plan = { kind, buttons: BUTTONS[kind], which: Math.floor(97 * random()), where: random(), pasted };
      if (await page.evaluate(makeMove, plan)) {
        made.add(kind);
        await page.waitForTimeout(pick([0, 0, 10, 60]));
      }
    }
    await ready(page);
    await page.keyboard.press('Escape');
    // By way of another view, which ends what only this visit knows, such as the run before.
    for (const tab of [2, 0]) await page.locator('header nav a').nth(tab).click();
    const fingerprint = await ready(page);
    const fresh = await context.newPage();
    // A link that names no language takes the one last chosen in its tab, as after Back.
    const chosen = await page.evaluate(() => sessionStorage.getItem('sscn-language') ?? '');
    await fresh.addInitScript((tag) => sessionStorage.setItem('sscn-language', tag), chosen);
    await fresh.goto(page.url());
    expect(await ready(fresh), page.url()).toBe(fingerprint);
    await expect(async () => expect(await stateOf(page)).toEqual(await stateOf(fresh))).toPass({ timeout: 20_000 });
    await fresh.close();
  }
  expect([...made].sort()).toEqual(KINDS.toSorted());
});
