// Seeded random use of the whole page, faster than it can keep up with.
import { chainLink, formulaLink, townPaths } from '../support/class';
import { expect, open, ready, SMALL, test, unfoldAll } from '../support/test';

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
const MOVES = 70;
/** The move from which each of these may come, so that a view is used and checked before it is left. */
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

/** Runs in the page. What it shows, apart from what only this visit knows and no link holds. */
function shown(refused) {
  const shell = document.querySelector('sscn-sim').shadowRoot.querySelector('sscn-shell');
  const OF_THIS_VISIT = [
    // The run before the last change, unless one is pinned.
    ...(location.hash.includes('&pin=') ? [] : ['.earlier, .histogram']),
    // How far a letter or a process has been played.
    '.standings td:first-of-type',
    // A guess and what follows it.
    '.prediction :is(button, [role=status]), .lesson :is(.task, sscn-control, .print-only)',
    // A formula that was refused.
    ...(refused ? ['sscn-formula'] : []),
  ].join();
  const walker = document.createTreeWalker(
    shell.querySelector('.panel') ?? shell.querySelector('main'),
    NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT,
    (node) => (node.matches?.(OF_THIS_VISIT) ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT),
  );
  const parts = [shell.lang, shell.className];
  while (walker.nextNode()) parts.push(walker.currentNode.data?.trim() ?? walker.currentNode.value);
  return parts.filter(Boolean);
}

/** Without leaving the view, which would throw away any stale state. */
async function expectAsIfFresh(page) {
  await ready(page);
  const fresh = await page.context().newPage();
  // A link that names no language takes the one last chosen in its tab, and a class's links are kept there too.
  const kept = await page.evaluate(() => ({ ...sessionStorage }));
  await fresh.addInitScript((kept) => Object.assign(sessionStorage, kept), kept);
  await fresh.goto(page.url());
  await ready(fresh);
  for (const one of [page, fresh]) await unfoldAll(one);
  const refused = await page.locator('#formula[aria-invalid=true]').count();
  await expect(async () => {
    expect(await page.evaluate(shown, refused), page.url()).toEqual(await fresh.evaluate(shown, refused));
  }).toPass({ timeout: 20_000 });
  if (!/view=(lessons|class)/.test(page.url())) expect(await ready(page), page.url()).toBe(await ready(fresh));
  await fresh.close();
}

test('after random use of everything, the page equals a fresh load of its link', async ({ page, site }) => {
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
    for (let move = 0; move < MOVES; move++) {
      const kind = pick(KINDS.filter((one) => move >= (NOT_BEFORE[one] ?? 0)));
      const plan = { kind, buttons: BUTTONS[kind], which: Math.floor(97 * random()), where: random(), pasted };
      if (await page.evaluate(makeMove, plan)) {
        made.add(kind);
        await page.waitForTimeout(pick([0, 0, 10, 60]));
      }
      if ([...Object.values(NOT_BEFORE), MOVES].includes(move + 1)) await expectAsIfFresh(page);
    }
  }
  expect([...made].sort()).toEqual(KINDS.toSorted());
});
