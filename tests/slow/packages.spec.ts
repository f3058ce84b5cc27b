// The npm package and the crate, installed outside the checkout as a user would.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serve } from '../../scripts/serve.mjs';
import { QUICK_BUILD, repositoryOfTree, run } from '../support/install';
import { STORED, STORED_FIGURES } from '../support/stored';
import { expect, ready, root, SMALL, sscn, sscnJson, test } from '../support/test';

test.describe.configure({ mode: 'default', timeout: 900_000 });

let scratch = '';
let repository = { url: '', commit: '' };

test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'sscn-'));
  repository = repositoryOfTree('packages');
});

test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const PROGRAM = `
import { exportNetwork, figure, route, run, sweep } from 'sscn';
import 'sscn/element'; // As server rendering does.
const reports = [];
for (const link of ${JSON.stringify(STORED.map(({ link }) => link))}) reports.push(await run(link));
const figures = [];
for (const [name, link, claims] of ${JSON.stringify(STORED_FIGURES.map(({ link, figure }) => [figure.name, link, figure.claims.length]))}) {
  figures.push(await figure(name, link));
  figures.at(-1).claims.splice(claims); // Later releases may add some.
}
const link = '${SMALL}';
console.log(JSON.stringify({
  reports,
  figures,
  figure: await figure('degrees', link),
  route: await route(link, [[5, 5]]),
  sweep: await sweep(link + '&vary=q=1,2'),
  header: (await (await exportNetwork(link, 'nodes')).text()).split('\\n')[0],
  refusal: await run('eps=2').catch((error) => error.message),
}));`;

/** Wasm may grow to 39 MB, and the large country needs more. */
const AFTER_A_TRAP = `
import { run } from 'sscn';
const outcomes = [];
for (const link of ['n=2000000', '${SMALL}', 'n=2000000', '${SMALL}'])
  outcomes.push(await run(link).then(({ fingerprint }) => fingerprint, ({ message }) => message));
console.log(JSON.stringify(outcomes));`;

const PAGE = `
import { run } from 'sscn';
import 'sscn/element';
document.querySelector('sscn-sim')?.addEventListener('sscn-figure', async ({ detail }) => {
  document.title = detail.name + (await run('${SMALL}')).fingerprint;
});`;

function expectLicences(text) {
  for (const name of [
    '@observablehq/plot',
    'd3-zoom',
    'lit-html',
    'comlink',
    'kiddo',
    'libm',
    'calamine',
    'encoding_rs',
  ])
    expect(text).toMatch(new RegExp(`^${name} \\d.*\\)$`, 'm'));
  expect(text).toMatch(/Copyright .* Mike Bostock/);
  expect(text).not.toContain('proptest');
}

test('the site and the single file carry the notices of their libraries', () => {
  for (const name of ['licences.txt', 'sscn.html']) expectLicences(readFileSync(join(root, 'dist', name), 'utf8'));
});

for (const source of ['tarball', 'git URL']) {
  test(`the npm package, from a ${source}, runs in Node and builds with Vite`, async ({ page }) => {
    const project = join(scratch, source.replace(' ', '-'));
    mkdirSync(project);
    const files = {
      'package.json': '{ "type": "module" }',
      'program.js': PROGRAM,
      'trap.js': AFTER_A_TRAP,
      'page.ts': PAGE,
      'index.html': `<!doctype html><sscn-sim link="${SMALL}" view="figures" figure="degrees" show="view"></sscn-sim><script type="module" src="page.ts"></script>`,
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
    if (source === 'tarball') {
      const name = run(root, 'npm', ['pack', '--silent', '--pack-destination', project]).trim().split('\n').at(-1);
      // With no script allowed to run, nothing can call for Rust.
      run(project, 'npm', ['install', '--ignore-scripts', `./${name}`]);
    } else run(project, 'npm', ['install', '--prefer-offline', '--allow-git=all', `git+${repository.url}`]);

    expect(JSON.parse(run(project, process.execPath, ['program.js']))).toMatchObject({
      reports: STORED.map(({ report }) => report),
      figures: STORED_FIGURES.map(({ figure }) => figure),
      figure: sscnJson('figure', 'degrees', SMALL),
      route: [{ outcome: 'delivered', hops: 0 }],
      sweep: sscn('sweep', SMALL, '--vary', 'q=1,2'),
      header: 'id,x,y,city,degree',
      refusal: expect.stringContaining('eps=2 is not allowed'),
    });
    const twice = ['There is not enough memory for this.', sscnJson('run', SMALL).fingerprint];
    expect(JSON.parse(run(project, process.execPath, ['--wasm-max-mem-pages=600', 'trap.js']))).toEqual([
      ...twice,
      ...twice,
    ]);
    expectLicences(readFileSync(join(project, 'node_modules/sscn/package/licences.txt'), 'utf8'));
    const tool = (path, args) => run(project, process.execPath, [join(root, 'node_modules', path), ...args]);
    tool('typescript/bin/tsc', ['--noEmit', '--strict', '--module', 'nodenext', 'page.ts']);
    tool('vite/bin/vite.js', ['build', '--base', './', '--assetsDir', '.']);
    const { site, close } = await serve({ folder: join(project, 'dist') });
    await page.goto(site);
    const fingerprint = await ready(page);
    await expect(page).toHaveTitle(`degrees${fingerprint}`);
    await expect(page.locator('sscn-chart > svg')).toBeVisible();
    close();
  });
}

const PARTS = ['sscn-import', 'sscn-messages'];

test('cargo installs the command from the packaged crate and from a git URL, and the example runs', () => {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  run(root, 'cargo', ['package', '--allow-dirty', '--no-verify', '--locked', '--target-dir', join(scratch, 'target')]);
  // Cargo judges by dates, which packaging erases, so each commit's files have a folder of their own.
  const unpacked = join(QUICK_BUILD.CARGO_TARGET_DIR, 'unpacked', repository.commit);
  mkdirSync(unpacked, { recursive: true });
  for (const name of ['sscn', ...PARTS]) {
    run(unpacked, 'tar', ['-xzf', join(scratch, `target/package/${name}-${version}.crate`)]);
    for (const licence of ['LICENSE-MIT', 'LICENSE-APACHE'])
      expect(readFileSync(join(unpacked, `${name}-${version}`, licence))).toEqual(readFileSync(join(root, licence)));
  }
  // They are published together. Until then, no registry has those that sscn needs.
  const patches = PARTS.flatMap((name) => ['--config', `patch.crates-io.${name}.path="${name}-${version}"`]);
  for (const [index, source] of [
    ['--path', `sscn-${version}`, ...patches],
    // Without the commit in its address, Cargo would reuse what it compiled from an earlier one.
    ['--git', repository.url, '--rev', repository.commit, 'sscn'],
  ].entries()) {
    const home = join(scratch, `installed-${index}`);
    run(unpacked, 'cargo', ['install', '--debug', '--locked', '--root', home, ...source], QUICK_BUILD);
    expect(run(scratch, join(home, 'bin/sscn'), ['run', SMALL])).toBe(sscn('run', SMALL));
  }
  const hops = sscnJson('run', 'seed=7&lambda=1&eps=0.2').experiment.forward.hops.value;
  expect(run(root, 'cargo', ['run', '--locked', '--example', 'relocation'])).toContain(`in ${hops.toFixed(1)} hops`);
});
