// The Python package, installed outside the checkout as a user would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { cache, isRoot, onWindows } from '../../scripts/shell.mjs';
import { QUICK_BUILD, repositoryOfTree, run } from '../support/install';
import { STORED, STORED_FIGURES } from '../support/stored';
import { command, expect, ready, root, SMALL, sscnJson, test, type } from '../support/test';

test.describe.configure({ mode: 'default', timeout: 900_000 });

const python = process.env.PYTHON;
const DEV_PROFILE = ['--config-settings', 'build-args=--profile=dev'];
let scratch = '';
/** The wheel alone is in this folder. The libraries that it is tried with are those of `python`. */
const installed = () => ({ PYTHONPATH: join(scratch, 'installed'), PYTHONDONTWRITEBYTECODE: '1' });

/** Figures take minutes without optimisation, so a `kind` of result can be named. */
function expectStoredLinks(interpreter, env, ...kind) {
  const output = run(scratch, interpreter, [join(root, 'crate/python/tests/stored_links.py'), ...kind], env);
  expect(output).toContain(`${STORED.length + (kind.length ? 0 : STORED_FIGURES.length)} ${scratch}`);
}

test.beforeAll(() => {
  test.setTimeout(900_000);
  scratch = mkdtempSync(join(tmpdir(), 'sscn-'));
  const build = ['--no-deps', '--no-build-isolation', ...DEV_PROFILE, '--wheel-dir', 'wheels'];
  const PATH = dirname(python) + delimiter + process.env.PATH;
  run(scratch, python, ['-m', 'pip', 'wheel', ...build, join(root, 'crate/python')], { PATH });
  const [wheel] = readdirSync(join(scratch, 'wheels'));
  expect(wheel).toContain('-abi3-');
  run(scratch, python, ['-m', 'pip', 'install', '--no-deps', '--target', 'installed', join('wheels', wheel)]);
});

test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('the wheel gives the stored links, passes its own tests, and has its libraries’ notices', () => {
  expectStoredLinks(python, installed());
  const tests = ['-m', 'pytest', '-p', 'no:cacheprovider', '-q', join(root, 'crate/python/tests')];
  expect(run(scratch, python, tests, { ...installed(), SSCN_COMMAND: command })).toMatch(/\d+ passed/);
  const notices = readFileSync(join(scratch, 'installed/sscn/licences.txt'), 'utf8');
  for (const name of ['pyo3', 'rayon', 'lit-html']) expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
});

test('from a git URL, in a fresh environment, it gives the stored reports', () => {
  const { url, commit } = repositoryOfTree('python');
  const source = `git+${url}@${commit}#subdirectory=crate/python`;
  const fresh = join(scratch, 'fresh', onWindows ? 'Scripts/python.exe' : 'bin/python');
  // Pip keeps the wheel of a commit, and this unoptimised one must not reach the user's own cache.
  const env = { ...QUICK_BUILD, PIP_CACHE_DIR: join(cache, 'pip') };
  run(scratch, python, ['-m', 'venv', 'fresh']);
  run(scratch, fresh, ['-m', 'pip', 'install', '--no-compile', ...DEV_PROFILE, source], env);
  expectStoredLinks(fresh, {}, 'report');
});

test('the sdist builds outside the checkout, with its simulator, and gives the stored reports', () => {
  const env = { ...QUICK_BUILD, PATH: dirname(python) + delimiter + process.env.PATH };
  run(
    scratch,
    python,
    ['-m', 'build', '--sdist', '--no-isolation', '--outdir', 'sdist', join(root, 'crate/python')],
    env,
  );
  const [sdist] = readdirSync(join(scratch, 'sdist'));
  // With new dates, as cargo would otherwise take an earlier build for this one.
  run(scratch, 'tar', ['-xzmf', `sdist/${sdist}`]);
  const install = ['install', '--no-deps', '--no-build-isolation', ...DEV_PROFILE, '--target', 'from-sdist'];
  run(scratch, python, ['-m', 'pip', ...install, `./${sdist.replace('.tar.gz', '')}`], env);
  expectStoredLinks(python, { PYTHONPATH: join(scratch, 'from-sdist') }, 'report');
  for (const name of ['widget.js', 'licences.txt'])
    expect(readFileSync(join(scratch, 'from-sdist/sscn', name), 'utf8')).toContain('SSCN');
});

const CELLS = [
  `import sscn\nreport = sscn.run("${SMALL}")\nreport`,
  'print("now", sscn.run(report.simulator).fingerprint)\nreport.simulator.link = "model=ring&n=50"',
  'import networkx as nx\nown = sscn.from_networkx(nx.les_miserables_graph())\nprint("own", own.fingerprint)\nown',
  'print("dropped", len(sscn.network(own.simulator).ties))',
];

async function startJupyterLab() {
  const home = join(scratch, 'jupyter');
  mkdirSync(home);
  const cells = CELLS.map((source, id) => ({ id: `${id}`, cell_type: 'code', source, metadata: {}, outputs: [] }));
  const metadata = { kernelspec: { name: 'python3', display_name: 'Python' } };
  writeFileSync(join(home, 'a.ipynb'), JSON.stringify({ cells, metadata, nbformat: 4, nbformat_minor: 5 }));
  const options = [
    ...['--no-browser', '--ip=127.0.0.1', '--port=0', ...(isRoot ? ['--allow-root'] : [])],
    // Each of these would ask the internet.
    '--LabApp.news_url=None',
    '--LabApp.extension_manager=readonly',
    '--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate',
  ];
  const folders = ['CONFIG', 'DATA', 'RUNTIME'].map((name) => [`JUPYTER_${name}_DIR`, home]);
  const env = { ...process.env, ...installed(), ...Object.fromEntries(folders), IPYTHONDIR: home };
  const server = spawn(python, ['-m', 'jupyterlab', ...options], { cwd: home, env, stdio: 'ignore' });
  const details = join(home, `jpserver-${server.pid}.json`);
  const started = () => existsSync(details) && readFileSync(details, 'utf8').endsWith('}');
  await expect.poll(started).toBe(true);
  const { url, token } = JSON.parse(readFileSync(details, 'utf8'));
  return { url, token, stop: () => server.kill() && once(server, 'exit') };
}

test('in JupyterLab a run shows the simulator, and changes go both ways', async ({ page }) => {
  const { url, token, stop } = await startJupyterLab();
  try {
    const foreign = [];
    page.on(
      'request',
      (request) => /^http/.test(request.url()) && !request.url().startsWith(url) && foreign.push(request.url()),
    );
    await page.setViewportSize({ width: 1400, height: 1000 });
    await page.goto(`${url}lab/tree/a.ipynb?token=${token}`);
    await page.getByText('| Idle').waitFor();
    const cell = (index) => page.locator('.jp-Notebook .jp-Cell').nth(index);
    const execute = async (index) => {
      await cell(index).locator('.cm-content').click();
      await page.keyboard.press('Control+Enter');
    };
    const shown = async (index) => {
      await cell(index).locator('sscn-sim').scrollIntoViewIfNeeded();
      return ready(cell(index));
    };

    await execute(0);
    expect(await shown(0)).toBe(sscnJson('run', SMALL).fingerprint);
    await type(cell(0), 'q', '3');
    const changed = sscnJson('run', `${SMALL}&q=3`).fingerprint;
    await expect(cell(0).locator('sscn-sim')).toHaveAttribute('data-fingerprint', changed);
    // To JupyterLab, these keys mean "delete this cell".
    await cell(0).getByRole('button', { name: 'Zoom in' }).pressSequentially('dd');
    await expect(page.locator('.jp-Notebook .jp-Cell')).toHaveCount(CELLS.length);

    await execute(1);
    await expect(cell(1)).toContainText(`now ${changed}`);
    const ring = sscnJson('run', 'model=ring&n=50').fingerprint;
    await expect(cell(0).locator('sscn-sim')).toHaveAttribute('data-fingerprint', ring);

    await execute(2);
    await expect(cell(2)).toContainText(`own ${await shown(2)}`);
    const ties = { name: 'ties.csv', mimeType: 'text/csv', buffer: Buffer.from('source,target\na,b\nb,c\nc,d') };
    await cell(2).locator('summary', { hasText: 'Use your own network' }).click();
    await cell(2).getByRole('button', { name: 'Choose files' }).click();
    await cell(2).locator('input[type=file]').setInputFiles(ties);
    await cell(2).getByRole('button', { name: 'Use this network' }).click();
    await expect(async () => {
      await execute(3);
      await expect(cell(3)).toContainText('dropped 3', { timeout: 2000 });
    }).toPass({ timeout: 60_000 });
    expect(foreign).toEqual([]);
  } finally {
    await stop();
  }
});
