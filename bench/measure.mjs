// What the parts of the benchmark share.
import { execFileSync } from 'node:child_process';
import { basename, join, resolve } from 'node:path';
import { root } from '../scripts/shell.mjs';

/** @typedef {{ seconds: number, bytes: number, answer?: unknown }} Timing */
/** @typedef {{ browser: import('@playwright/test').Browser, python: string, folder: string, site: string, core: string }} Bench */

export const command = join(resolve(root, process.env.CARGO_TARGET_DIR ?? 'target'), 'release', 'sscn');

/** @type {(values: number[]) => number} */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
/** @type {(value: number) => string} */
export const short = (value) => value.toLocaleString('en', { maximumSignificantDigits: value >= 100 ? 3 : 2 });
/** @type {(seconds: number) => string} */
export const time = (seconds) => (seconds < 1 ? `${short(1000 * seconds)} ms` : `${short(seconds)} s`);
/** @type {(timing: Timing) => string} */
export const timeAndMemory = ({ seconds, bytes }) => `${time(seconds)}, ${short(bytes / 1e6)} MB`;
export { markdownTable as table } from '../scripts/docs.mjs';

/** @type {(bench: Bench, job: string, ...args: (string | number)[]) => Timing} */
export function peer({ python, folder }, job, ...args) {
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', NUMBA_NUM_THREADS: '1' };
  const words = [join(root, 'bench/peers/jobs.py'), job, folder, ...args.map(String)];
  return JSON.parse(execFileSync(python, words, { env, encoding: 'utf8' }));
}

/** @type {(bench: Bench, repeats: number, ...args: string[]) => Timing} */
export const native = (bench, repeats, ...args) => peer(bench, 'command', repeats, command, ...args);

/**
 * Times a job of the wasm core in a fresh page, after a warm-up.
 * @type {(bench: Bench, job: 'generate' | 'route' | 'tasks' | 'import', link: string, repeats: number, detail?: string) => Promise<Timing>}
 */
export async function wasm({ browser, core, folder }, job, link, repeats, detail = '') {
  const page = await browser.newPage();
  await page.route('**/pairs.bin', (route) => route.fulfill({ path: join(folder, 'pairs.bin') }));
  await page.route('**/edges.csv', (route) => route.fulfill({ path: join(folder, detail, 'edges.csv') }));
  await page.route('**/sscn_import*', (route) =>
    route.fulfill({ path: join(root, 'web/wasm/import', basename(route.request().url())) }),
  );
  await page.goto(core);
  const found = await page.evaluate(
    async ({ job, link, repeats, detail }) => {
      const module = /** @type {typeof import('../web/wasm/sscn.js')} */ (await import(`${location.href}sscn.js`));
      const { memory } = await module.default({ module_or_path: 'sscn_bg.wasm' });
      const lab = new module.Lab(undefined);
      const pairs = new Uint32Array(
        job === 'route' ? await (await fetch('pairs.bin')).arrayBuffer() : new ArrayBuffer(0),
      );
      const ties = new Uint8Array(
        job === 'import' ? await (await fetch('edges.csv')).arrayBuffer() : new ArrayBuffer(0),
      );
      /** @type {typeof import('../web/wasm/import/sscn_import.js') | undefined} */
      const importer = job === 'import' ? await import(`${location.href}sscn_import.js`) : undefined;
      const other = await importer?.default({ module_or_path: 'sscn_import_bg.wasm' });
      let spent = 0;
      /** Only the core's own work counts, not planning it or reading its answers. @type {<T>(call: () => T) => T} */
      const timed = (call) => {
        const start = performance.now();
        const answer = call();
        spent += (performance.now() - start) / 1000;
        return answer;
      };
      /** @type {(link: string, repeat: number) => unknown} */
      const work = (link, repeat) => {
        if (importer)
          timed(() =>
            importer.read(['edges.csv'], [ties], {}, module.declarations().tie_kinds, (network) => lab.adopt(network)),
          );
        if (job !== 'tasks') return timed(() => lab.route(job === 'generate' ? `${link}&seed=${repeat}` : link, pairs));
        const results = new module.ResultCache();
        const figure = detail === 'Spread' ? 'spread' : 'measures';
        for (const { task } of results.figure(figure, link, true).tasks) {
          if (task.measurement === detail)
            results.record(
              task,
              timed(() => lab.perform(task)),
            );
        }
        return results.figure(figure, link, false).result.claims;
      };
      // V8 optimises a wasm function in the background once it has run for a while, and uses that from the next call on.
      for (let repeat = 0; repeat < (job === 'generate' || detail === 'NetworkStats' ? 8 : 2); repeat++) {
        work(job === 'generate' ? link.replace(/\bn=\d+/, 'n=51200') : link, 100 + repeat);
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
      const seconds = [];
      let answer;
      for (let repeat = 0; repeat < repeats; repeat++) {
        spent = 0;
        answer = work(link, repeat);
        seconds.push(spent);
      }
      if (answer instanceof Uint32Array) {
        const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', answer.slice()));
        answer = [...digest].map((byte) => byte.toString(16).padStart(2, '0')).join('');
      }
      return { seconds, bytes: memory.buffer.byteLength + (other?.memory.buffer.byteLength ?? 0), answer };
    },
    { job, link, repeats, detail },
  );
  await page.close();
  return { ...found, seconds: median(found.seconds) };
}
