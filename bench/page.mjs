// The built page: how it feels, how it uses cores, and how far it scales.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root, stop } from '../scripts/shell.mjs';
import { median, native, short, table, time, wasm } from './measure.mjs';

/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {import('./measure.mjs').Bench} Bench */

/** What is compared takes turns this often, so that a slow spell of the machine falls on all alike. */
const ROUNDS = 5;

/** @type {(bench: Pick<Bench, 'browser'>, cores?: number) => Promise<Page>} */
async function newPage({ browser }, cores) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });
  page.setDefaultTimeout(600_000);
  if (cores)
    await page.addInitScript((value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }), cores);
  return page;
}

/** @type {(page: Page) => Promise<unknown>} */
const ready = (page) => page.locator('sscn-sim[data-state=ready]').waitFor();

/**
 * Sets the link, and gives the seconds until a part of the page has changed or, without one, until all is done.
 * @type {(page: Page, link: string, part?: string) => Promise<number>}
 */
const change = (page, link, part) =>
  page.evaluate(
    ([link = '', part]) =>
      new Promise((resolve) => {
        const sim = document.querySelector('sscn-sim');
        const watched = (part ? sim?.shadowRoot?.querySelector(part) : sim) ?? document;
        const start = performance.now();
        const options = part ? { subtree: true, childList: true } : { attributeFilter: ['data-state'] };
        new MutationObserver(
          () => (part || sim?.dataset.state === 'ready') && resolve((performance.now() - start) / 1000),
        ).observe(watched, options);
        location.hash = link;
      }),
    [link, part],
  );

/** The largest wasm memory of any worker. @type {(page: Page) => Promise<number>} */
const wasmBytes = async (page) =>
  Math.max(...(await Promise.all(page.workers().map((worker) => worker.evaluate('self.wasmBytes').then(Number)))));

/** @type {(bench: Bench, link: string) => Promise<Page>} */
async function openLarge(bench, link) {
  const page = await newPage(bench);
  await page.goto(`${bench.site}#${link}`);
  await page.getByRole('button', { name: 'Go ahead' }).click();
  await ready(page);
  return page;
}

/** The median time between frames while the map is dragged. @type {(page: Page) => Promise<number>} */
async function frameTime(page) {
  const times = await page.locator('.surface').evaluate(async (surface) => {
    const times = [];
    for (let frame = 0; frame < 30; frame++) {
      surface.dispatchEvent(new KeyboardEvent('keydown', { key: frame % 2 ? 'ArrowLeft' : 'ArrowRight' }));
      times.push(await new Promise(requestAnimationFrame));
    }
    return times;
  });
  return median(times.slice(1).map((now, index) => now - (times[index] ?? 0))) / 1000;
}

/** The longest script, as the browser's long-animation-frame entries give it, while `work` goes on. @type {(page: Page, work: () => Promise<unknown>) => Promise<string>} */
async function longestScript(page, work) {
  await page.evaluate(`{
    self.watcher?.disconnect();
    self.longest = 0;
    self.watcher = new PerformanceObserver((list) => list.getEntries().flatMap(({ scripts }) => scripts).forEach(({ duration }) => { longest = Math.max(longest, duration) }));
    watcher.observe({ type: 'long-animation-frame' });
  }`);
  await work();
  await page.waitForTimeout(500);
  const longest = Number(await page.evaluate('longest'));
  return longest ? time(longest / 1000) : 'under 50 ms';
}

/**
 * The seconds to the first results on a slow phone: 1.6 Mbit/s, a round trip of 150 ms, and the page's thread
 * slowed four times.
 * @type {(bench: Pick<Bench, 'browser' | 'site'>) => Promise<number>}
 */
export async function slowPhone({ browser, site }) {
  const page = await browser.newPage({
    viewport: { width: 390, height: 844 },
    deviceScaleFactor: 2,
    isMobile: true,
    hasTouch: true,
  });
  const client = await page.context().newCDPSession(page);
  const throughput = 1.6e6 / 8;
  await client.send('Network.enable');
  await client.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 150,
    downloadThroughput: throughput,
    uploadThroughput: throughput,
  });
  await page.addInitScript("addEventListener('sscn-result', () => { self.answered ??= performance.now() })");
  await page.waitForTimeout(700);
  await client.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.goto(site, { waitUntil: 'commit' });
  const answered = await page.waitForFunction('self.answered', null, { polling: 500 });
  const seconds = Number(await answered.jsonValue()) / 1000;
  await page.close();
  return seconds;
}

/** @type {(bench: Pick<Bench, 'browser' | 'site'>) => Promise<number>} */
export async function scorecard(bench) {
  const page = await newPage(bench);
  await page.goto(`${bench.site}#view=figures&figure=degrees&show=view`);
  await ready(page);
  const seconds = await change(page, 'view=figures&figure=scorecard&show=view');
  await page.close();
  return seconds;
}

/** @param {Bench} bench */
export async function feel(bench) {
  const [loads, files] = [/** @type {number[]} */ ([]), new Set()];
  for (let repeat = 0; repeat < 7; repeat++) {
    const page = await newPage(bench);
    page.on(
      'request',
      (request) =>
        request.url().startsWith('http') &&
        files.add(basename(new URL(request.url()).pathname).replace(/^sscn$/, 'index.html')),
    );
    await page.addInitScript(
      `new MutationObserver(() => requestAnimationFrame(() => requestAnimationFrame(() => { self.shown ??= performance.now() }))).observe(document, { subtree: true, attributeFilter: ['data-fingerprint'] })`,
    );
    // A new tab's own start-up would compete for the cores.
    await page.waitForTimeout(700);
    await page.goto(bench.site);
    await ready(page);
    await page.waitForFunction('self.shown');
    loads.push(Number(await page.evaluate('shown')) / 1000);
    await page.close();
  }
  const bytes = [...files].reduce((sum, name) => sum + gzipSync(readFileSync(join(root, 'dist', name))).length, 0);

  const page = await newPage(bench);
  await page.goto(bench.site);
  await ready(page);
  const answers = [];
  for (const lambda of [0.9, 0.99, 0.95, 1, 0.97, 0.995, 0.8]) {
    answers.push(await change(page, `lambda=${lambda}`, '.results'));
    await ready(page);
    await page.waitForTimeout(300);
  }
  const smallFrame = await frameTime(page);
  await page.close();

  const large = await openLarge(bench, 'n=1000000');
  const generating = await longestScript(large, () =>
    change(large, 'n=1000000&seed=2').then(() => change(large, 'n=1000000&seed=2&lambda=1')),
  );
  const largeFrame = await frameTime(large);
  await large.locator('summary', { hasText: 'Download' }).click();
  const exporting = await longestScript(large, () =>
    Promise.all([large.waitForEvent('download'), large.getByRole('button', { name: 'GraphML' }).click()]),
  );
  await change(large, 'n=1000000&seed=2&process=sir&repeats=1');
  const playing = await longestScript(large, async () => {
    await large.getByRole('button', { name: 'Play' }).click();
    await large.getByText('Time 20.0 of 20').waitFor();
  });
  await large.close();
  const onPhone = [];
  for (let repeat = 0; repeat < ROUNDS; repeat++) onPhone.push(await slowPhone(bench));
  const scorecards = [];
  for (let repeat = 0; repeat < ROUNDS; repeat++) scorecards.push(await scorecard(bench));
  return table(
    ['Measure', 'Result'],
    [
      ['First view, gzipped', `${short(bytes / 1000)} KB`],
      ['From navigation to the map', time(median(loads))],
      ['To the first results on a slow phone: 1.6 Mbit/s, 150 ms, processor slowed 4×', time(median(onPhone))],
      [
        'The scorecard, over 20 seeds',
        `${time(median(scorecards))}, from ${time(Math.min(...scorecards))} to ${time(Math.max(...scorecards))}`,
      ],
      ['From a change of λ to a first result', time(median(answers))],
      ['Longest script while generating and routing 1,000,000', generating],
      ['Longest script while exporting 1,000,000 as GraphML', exporting],
      ['Longest script while an SIR outbreak plays on 1,000,000', playing],
      ['A frame while panning, software WebGL: 51,200; 1,000,000', `${time(smallFrame)}; ${time(largeFrame)}`],
    ],
  );
}

/** @param {Bench} bench */
export async function cores(bench) {
  const rows = [];
  for (const [name, link] of [
    ['An experiment of 2 × 5,000,000 letters', 'pairs=5000000&show=map'],
    ['A sweep of 5 values over 8 seeds', 'vary=eps=0..0.2:0.05&seeds=1..8&view=figures&figure=sweep&show=view'],
    ['Fig. 4 over 4 seeds', 'seeds=1..4&view=figures&figure=shortest-paths&show=view'],
  ]) {
    const [seconds, results] = [/** @type {number[][]} */ ([[], []]), new Set()];
    for (const count of Array.from({ length: ROUNDS }, () => [1, 2]).flat()) {
      const page = await newPage(bench, count);
      await page.addInitScript(
        "for (const name of ['sscn-result', 'sscn-figure']) addEventListener(name, ({ detail }) => { self.result = JSON.stringify(detail) })",
      );
      await page.goto(
        `${bench.site}#seed=0&${link?.replace('5000000', '100000').replace(/seeds=1\.\.\d/, 'seeds=9..9')}`,
      );
      await ready(page);
      seconds[count - 1]?.push(await change(page, link ?? ''));
      results.add(await page.evaluate('result'));
      await page.close();
    }
    if (results.size !== 1) stop(`One worker and two gave different results for: ${name}`);
    const [one = 0, two = 0] = seconds.map(median);
    rows.push([name ?? '', time(one), time(two), `**${(one / two).toFixed(2)}×**`]);
  }
  return table(['Job in the page', 'One worker', 'Two', 'Gain'], rows);
}

/** @param {Bench} bench */
export async function scale(bench) {
  const sizes = [51_200, 204_800, 819_200, 3_276_800];
  const growth = [];
  for (const link of ['eps=0.05', 'eps=1', 'r=1']) {
    const rounds = sizes.map(() => /** @type {number[]} */ ([]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, people] of sizes.entries()) {
        // A few short runs would fit inside one slow spell, and flatter the large sizes.
        const repeats = Math.max(3, Math.round(2e6 / people));
        rounds[index]?.push((await wasm(bench, 'generate', `n=${people}&${link}`, repeats)).seconds);
      }
    }
    const costs = rounds.map(median);
    const perStep = costs.map(
      (seconds, index) => (1e9 * seconds) / ((sizes[index] ?? 0) * Math.log2(sizes[index] ?? 0)),
    );
    growth.push([`\`${link}\``, ...costs.map((seconds, index) => `${time(seconds)} (${short(perStep[index] ?? 0)})`)]);
  }

  const start = performance.now();
  const large = await openLarge(bench, 'n=5000000');
  const [seconds, bytes] = [(performance.now() - start) / 1000, await wasmBytes(large)];
  await large.close();
  const largest = native(bench, 1, 'run', 'n=20000000');

  const page = await newPage(bench, 1);
  await page.goto(`${bench.site}#pairs=100&show=map`);
  await ready(page);
  const client = await page.context().newCDPSession(page);
  const memory = [];
  for (let seed = 1; seed <= 200; seed++) {
    await change(page, `pairs=100&show=map&seed=${seed}`);
    if (seed !== 20 && seed !== 200) continue;
    await client.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await client.send('Runtime.getHeapUsage');
    memory.push(
      `${short((await wasmBytes(page)) / 1e6)} MB in the worker's wasm, ${short((usedSize + backingStorageSize) / 1e6)} MB in the page`,
    );
  }
  await page.close();
  return `${table(['Generation in wasm (ns ÷ N log₂ N)', ...sizes.map((size) => size.toLocaleString('en'))], growth)}

${table(
  ['Run', 'Result'],
  [
    [
      '5,000,000 in Chromium: generated, drawn, routed and measured',
      `${time(seconds)}, ${short(bytes / 5e6)} bytes of peak wasm memory a person`,
    ],
    ['20,000,000 by `sscn run`', `${time(largest.seconds)}, ${short(largest.bytes / 2e7)} bytes a person`],
    ['After 20 regenerations', memory[0] ?? ''],
    ['After 200', memory[1] ?? ''],
  ],
)}`;
}
