// A pseudo-language: English with accents on every letter, a third longer, and each message in brackets.
// Any plain word on the page has then not come from the catalogue.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, serialize, TextElement, Visitor } from '@fluent/syntax';
import { englishForReaders } from '../../scripts/catalogues.mjs';
import { declarations, initSync } from '../../web/wasm/sscn.js';
import { expect, root } from './test';

/** The usual tag for one. */
export const PSEUDO = 'en-XA';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçðéƒĝĥíĵķļɱñöþǫŕšţüṽŵẋýžÅƁÇÐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ';
const accented = (letter) => ACCENTED[PLAIN.indexOf(letter)].repeat(/[aeo]/.test(letter) ? 2 : 1);

class Accents extends Visitor {
  visitTextElement(element) {
    element.value = element.value.replace(/<\/?b>|[a-z]/gi, (found) => (found.length > 1 ? found : accented(found)));
  }
}

function pseudoCatalogue() {
  const resource = parse(englishForReaders(), {});
  new Accents().visit(resource);
  for (const { id, value, attributes = [] } of resource.body)
    for (const pattern of [value, ...attributes.map((attribute) => attribute.value)])
      if (pattern && id.name !== 'list-separator')
        pattern.elements = [new TextElement('⁅'), ...pattern.elements, new TextElement('⁆')];
  return serialize(resource, {});
}

/** Gives the page a catalogue, as `npm run translations` does, and keeps what is written on canvases. */
export const addLanguage = (page, tag = PSEUDO, text = pseudoCatalogue()) =>
  page.addInitScript(
    ([tag, text]) => {
      self.sscnParts = { ...self.sscnParts, [`lang-${tag}`]: text };
      self.painted = new Set();
      const { fillText } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.fillText = function (words, ...place) {
        self.painted.add(words);
        self.hasPaintedAmerica ||= Boolean(this.canvas.closest?.('sscn-atlas'));
        fillText.call(this, words, ...place);
      };
    },
    [tag, text],
  );

/** Runs in the page. Everything that is shown or read out, but for code and for the reader's own data. */
function wording() {
  const [{ shadowRoot }, texts] = [document.querySelector('sscn-sim'), []];
  const walker = document.createTreeWalker(shadowRoot);
  const labels = ['aria-label', 'aria-valuetext', 'aria-roledescription', 'title', 'placeholder', 'label'];
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const element = node instanceof Element ? node : node.parentElement;
    if (element?.closest('[translate=no], .raw table, .files span, datalist, textarea, .print-only bdi')) continue;
    if (node instanceof Text) texts.push(node.data);
    if (node instanceof Element) texts.push(...labels.map((name) => node.getAttribute(name) ?? ''));
  }

  return {
    texts: [document.title, ...texts, ...self.painted],
    isAmerica: self.hasPaintedAmerica || Boolean(shadowRoot.querySelector('sscn-atlas')),
  };
}

const wordsIn = (text) => text.match(/[A-Za-z]{2,}/g) ?? [];
const source = (file) => readFileSync(join(root, file), 'utf8');
const FIRST_NAMES = wordsIn(/`([^`]+)`/.exec(source('web/src/ui/names.ts'))[1]);
const NAMES = new Set([...FIRST_NAMES, 'SSCN', 'CSV', 'JSON', 'SVG', 'PNG', 'GraphML', 'GEXF']);
const TOWNS = new Set(wordsIn(source('crate/src/towns/us.tsv').replace(/^#.*/gm, '')));

function wordsOfLinks() {
  initSync({ module: readFileSync(join(root, 'web/wasm/sscn_bg.wasm')) });
  const words = ({ key, domain }) => [key, domain.or ?? [], (domain.options ?? []).map(({ word }) => word)];
  return new Set(declarations().parameters.flatMap(words).flat());
}

/** Only a message's values may hold the words of links. */
async function untranslated(page, data) {
  const [{ texts, isAmerica }, ofLinks] = [await page.evaluate(wording), wordsOfLinks()];
  let depth = 0;
  return texts.filter((text) => {
    const pieces = text.replace(/\b[0-9a-f]{16}\b/, '').match(/[⁅⁆]|[A-Za-z]{2,}/g) ?? [];
    const isStray = (piece) => {
      depth += Number(piece === '⁅') - Number(piece === '⁆');
      const isData = NAMES.has(piece) || data.includes(piece) || (isAmerica && TOWNS.has(piece));
      return /\w/.test(piece) && !isData && !(depth > 0 && ofLinks.has(piece));
    };
    return pieces.filter(isStray).length;
  });
}

/** Runs in the page. Lists text that sticks out of its button, its chart or the screen, or that is cut off. */
export function clipped() {
  const { shadowRoot } = document.querySelector('sscn-sim');
  const [walker, range, found] = [document.createTreeWalker(shadowRoot, NodeFilter.SHOW_TEXT), new Range(), []];
  const isCutBy = (box, holder) => {
    const { overflowX, overflowY } = getComputedStyle(holder);
    const { left, right, top, bottom } = holder.getBoundingClientRect();
    const holdsAll = holder.matches('button:not(.villager), .button, sscn-chart > svg, .tallies');
    const isWide = box.left < left - 1.5 || box.right > right + 1.5;
    const isTall = box.top < top - box.height / 3 || box.bottom > bottom + box.height / 3;
    return (isWide && (holdsAll || overflowX !== 'visible')) || (isTall && (holdsAll || overflowY === 'hidden'));
  };
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    range.selectNode(node);
    const [box, holders] = [range.getBoundingClientRect(), []];
    for (let holder = node.parentElement; holder; holder = holder.parentElement) holders.push(holder);
    const isForEyes =
      holders[0]?.checkVisibility({ visibilityProperty: true }) &&
      holders.every((holder) => getComputedStyle(holder).clipPath !== 'inset(50%)');
    if (!node.data.trim() || !box.width || !isForEyes || node.parentElement.closest('.raw, .editor')) continue;
    // These scroll sideways on purpose.
    const scroller = holders.findIndex((holder) => holder.matches('.scroller, header nav'));
    const isOffScreen = scroller < 0 && (box.left < -1 || box.right > innerWidth + 1);
    const dialog = holders.findIndex((holder) => holder.localName === 'dialog');
    const within = holders.slice(0, scroller >= 0 ? scroller : dialog >= 0 ? dialog + 1 : undefined);
    if (isOffScreen || within.some((holder) => isCutBy(box, holder))) found.push(node.data.trim());
  }
  const ruler = document.createElement('canvas').getContext('2d');
  for (const menu of shadowRoot.querySelectorAll('sscn-control select')) {
    const [{ font }, { text = '' } = {}] = [getComputedStyle(menu), ...menu.selectedOptions];
    const { width } = Object.assign(ruler, { font }).measureText(text);
    if (menu.checkVisibility() && width > menu.clientWidth - 30) found.push(text);
  }
  return found;
}

export async function expectWhole(
  page,
  where,
  screens = [
    [360, 640],
    [1280, 720],
  ],
) {
  const before = page.viewportSize();
  for (const [width, height] of screens) {
    await page.setViewportSize({ width, height });
    // Charts are drawn again a moment after their width has changed.
    await expect
      .configure({ soft: true })
      .poll(() => page.evaluate(clipped), { message: `${where} at ${width} px`, timeout: 5000 })
      .toEqual([]);
  }
  await page.setViewportSize(before);
}

/** `data` are words that the test itself has put on the page. */
export async function expectTranslatedAndWhole(page, where, data = []) {
  await expect(page.locator('sscn-shell').first()).toHaveAttribute('lang', PSEUDO);
  expect.soft(await untranslated(page, data), `untranslated in ${where}`).toEqual([]);
  await expectWhole(page, where);
  await page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    self.painted.clear();
    self.hasPaintedAmerica = false;
  });
}
