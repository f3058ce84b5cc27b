// Milgram's experiment at full size: beside Numba, and as the page runs it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, stop } from '../scripts/shell.mjs';
import { median, peer, short, table, time, timeAndMemory } from './measure.mjs';

/** @typedef {import('./measure.mjs').Bench} Bench */

const LETTERS = 10_000;
/** The default, the two largest, corner to corner between small towns, and everyone. */
const ENDS = ['from=Omaha&to=Boston', 'from=2&to=1', 'from=Forks,WA&to=Marathon,FL', 'from=any&to=any'];

/** One thread sends the link's letters one way. @type {(bench: Bench, link: string) => Promise<import('./measure.mjs').Timing>} */
async function inWasm({ browser, core }, link) {
  const page = await browser.newPage();
  await page.goto(core);
  const towns = readFileSync(join(root, 'crate/src/towns/us.tsv'), 'utf8');
  const found = await page.evaluate(
    async ({ towns, link }) => {
      const module = /** @type {typeof import('../web/wasm/sscn.js')} */ (await import(`${location.href}sscn.js`));
      const { memory } = await module.default({ module_or_path: 'sscn_bg.wasm' });
      module.supplyTowns('us', towns);
      const [lab, seconds] = [new module.Lab(undefined), /** @type {number[]} */ ([])];
      let answer;
      for (let repeat = 0; repeat < 6; repeat++) {
        const [results, start] = [new module.ResultCache(), performance.now()];
        for (const { task } of results.run(link, true).tasks)
          if (task.measurement === 'Letters') results.record(task, lab.perform(task));
        seconds.push((performance.now() - start) / 1000);
        answer = results.run(link, false).result.experiment?.forward.hops?.value;
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
      return { seconds: seconds.slice(1), bytes: memory.buffer.byteLength, answer };
    },
    { towns, link },
  );
  await page.close();
  return { ...found, seconds: median(found.seconds) };
}

/** The seconds from the table's arrival to the first numbers on screen, and the page's memory at the end. @type {(bench: Bench, link: string) => Promise<{ seconds: number, bytes: number }>} */
async function inPage({ browser, site }, link) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });
  await page.addInitScript(() => {
    const watch = setInterval(() => {
      if (!document.querySelector('sscn-sim')?.shadowRoot?.querySelector('.numbers')) return;
      const towns = performance.getEntriesByType('resource').find(({ name }) => name.includes('sscn-towns'));
      Object.assign(self, { waited: performance.now() - (towns?.startTime ?? 0) - (towns?.duration ?? 0) });
      clearInterval(watch);
    }, 10);
  });
  // A new tab's own start-up would compete for the cores.
  await page.waitForTimeout(700);
  await page.goto(`${site}#${link}`);
  await page.locator('sscn-sim[data-state=ready]').waitFor({ timeout: 600_000 });
  const client = await page.context().newCDPSession(page);
  const { usedSize, backingStorageSize } = await client.send('Runtime.getHeapUsage');
  const workers = await Promise.all(page.workers().map((worker) => worker.evaluate('self.wasmBytes').then(Number)));
  const seconds = Number(await page.evaluate('self.waited')) / 1000;
  await page.close();
  return { seconds, bytes: workers.reduce((sum, bytes) => sum + bytes, usedSize + backingStorageSize) };
}

/** @param {Bench} bench */
export async function america(bench) {
  const rows = [];
  for (const acquaintances of [290, 2000]) {
    const ours = await inWasm(bench, `model=america&dropout=0&pairs=${LETTERS}&acquaintances=${acquaintances}`);
    for (const cache of ['cold', 'warm']) {
      const theirs = peer(bench, 'america', acquaintances, LETTERS, cache);
      if (!(Math.abs(Number(ours.answer) - Number(theirs.answer)) < 0.05)) stop("Our hops and the peer's differ.");
      const own = cache === 'cold' ? [short(acquaintances), timeAndMemory(ours)] : ['', ''];
      rows.push([
        ...own,
        `Numba, ${cache} cache`,
        timeAndMemory(theirs),
        `**${short(theirs.seconds / ours.seconds)}×**`,
      ]);
    }
  }
  const [waits, sizes] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
  for (let round = 0; round < 7; round++) waits.push((await inPage(bench, 'model=america')).seconds);
  for (const ends of ENDS) sizes.push((await inPage(bench, `model=america&acquaintances=2000&${ends}`)).bytes);
  const ofPage = [
    ['From the arrival of the table to a first estimate', time(median(waits))],
    ['Most memory at 2,000 acquaintances, over four pairs of ends', `${short(Math.max(...sizes) / 1e6)} MB`],
  ];
  const head = ['Acquaintances', 'Our wasm', 'Peer', 'Its time', 'Wasm is faster by'];
  return `${table(head, rows)}\n\n${table(['In the page', 'Result'], ofPage)}`;
}
