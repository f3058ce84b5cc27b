// Runs the benchmark, or the parts named as arguments. With --write, puts the tables in docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { replaceSection } from '../scripts/docs.mjs';
import { serve } from '../scripts/serve.mjs';
import { CHROMIUM_FLAGS, ensureChromium, findChromium } from '../scripts/setup/browsers.mjs';
import { ensurePython } from '../scripts/setup/python.mjs';
import { root, run, step } from '../scripts/shell.mjs';
import { america } from './america.mjs';
import { cores, feel, scale } from './page.mjs';
import { epidemics, layout, peers, prepare, textbook } from './peers.mjs';
import { strategies } from './strategies.mjs';

await import('../scripts/build.mjs');
step('Building the command', 'about a minute', () => run('cargo', ['build', '--release', '--locked']));
ensureChromium();
const python = ensurePython('bench/requirements.txt', 'about a minute');
const { chromium } = await import('@playwright/test');

const folder = mkdtempSync(join(tmpdir(), 'sscn-bench-'));
const servers = await Promise.all([
  serve({ compresses: true }),
  serve({ folder: join(root, 'web/wasm'), pages: new Map([['/course/sscn/', '']]) }),
]);
const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
const named = process.argv.slice(2).filter((word) => word !== '--write');
try {
  prepare(folder);
  const machine = async () =>
    `${cpus().length} cores of ${cpus()[0]?.model}, ${process.platform}, Chromium ${browser.version()}.`;
  for (const [name, part] of Object.entries({
    machine,
    peers,
    strategies,
    textbook,
    america,
    epidemics,
    cores,
    scale,
    layout,
    feel,
  })) {
    if (named.length && !named.includes(name)) continue;
    console.log(`\n▸ ${name}`);
    const text = await part({ browser, python, folder, site: servers[0].site, core: servers[1].site });
    console.log(text);
    if (process.argv.includes('--write')) replaceSection('docs/performance.md', name, text);
  }
} finally {
  await browser.close();
  for (const { close } of servers) close();
  rmSync(folder, { recursive: true });
}
