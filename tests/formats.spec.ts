// Networks as other programs save them, in the command and in the page.
import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expectAccessible } from './support/axe';
import { expect, open, ready, root, SMALL, saved, sscnJson, test, unfold } from './support/test';

function writeClub() {
  const folder = test.info().outputPath('club');
  const said = execFileSync(process.env.PYTHON, [join(root, 'tests/write_graphs.py'), folder], { encoding: 'utf8' });
  return { folder, measures: JSON.parse(said) };
}

async function choose(page, ...paths) {
  const chooser = page.waitForEvent('filechooser');
  const dialog = page.getByRole('dialog');
  const isOpen = await dialog.isVisible();
  if (!isOpen) await unfold(page, 'Use your own network');
  await (isOpen ? dialog : page).getByRole('button', { name: 'Choose files…' }).click();
  await (await chooser).setFiles(paths);
  return dialog;
}

test('the karate club has the same measures from every format', () => {
  const { folder, measures } = writeClub();
  expect(readdirSync(folder).length).toBe(13);
  for (const name of readdirSync(folder)) {
    const { claims, notices } = sscnJson('figure', 'measures', '--graph', join(folder, name));
    for (const [key, value] of Object.entries<number>(measures))
      expect(claims.find((claim) => claim.key === key).ours, `${key} from ${name}`).toBeCloseTo(value, 12);
    expect(notices.join()).toContain('made up');
  }
});

test('the page loads the unpacker only when needed, and lays people out as the command does', async ({
  page,
  site,
}) => {
  const { folder } = writeClub();
  const loaded: string[] = [];
  page.on('request', (request) => request.url().includes('unpack') && loaded.push(request.url()));
  await open(page, site, SMALL);
  const dialog = await choose(page, join(folder, 'networkx.gml'));
  await expect(dialog).toContainText('34 people and 78 ties, in made-up places');
  expect(loaded).toEqual([]);

  await choose(page, join(folder, 'club.xlsx'));
  await expect(dialog).toContainText('People, from club.xlsx › Members');
  expect(loaded.length).toBe(1);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Use this network' }).click();
  const fingerprint = sscnJson('run', SMALL, '--graph', join(folder, 'club.xlsx')).fingerprint;
  expect(await ready(page)).toBe(fingerprint);
  await expect(page.getByText('the routes of letters are made up')).toBeVisible();

  await page.getByRole('button', { name: 'Share' }).click();
  await page.goto(pathToFileURL(await saved(page, 'Download this run')).href);
  expect(await ready(page)).toBe(fingerprint);
  await expect(page.getByText('the routes of letters are made up')).toBeVisible();
  await expect(await choose(page, join(folder, 'club.zip'))).toContainText('34 people and 78 ties');
});

test('the page asks where the files do not decide, and takes the answer', async ({ page, site }) => {
  const paths = Object.entries({
    'people.csv': 'id,zeal,zest\n1,0.5,0.25\n2,0.75,0.6\n3,0.7,0.1\n',
    'ties.csv': 'source,target\n1,2\n2,3\n',
    'cut.csv.gz': '\x1f\x8b\x08',
    'oak.gexf':
      "<?xml version='1.0' encoding='windows-1251'?><gexf><node id='\xc4\xf3\xe1'><position x='0' y='0'/></node></gexf>",
  }).map(([name, text]) => {
    writeFileSync(test.info().outputPath(name), text, 'latin1');
    return test.info().outputPath(name);
  });
  await open(page, site, SMALL);
  const dialog = await choose(page, paths[1]);
  await expect(dialog).toContainText('3 people and 2 ties, in made-up places');
  await choose(page, paths[0]);
  await expect(dialog.getByRole('alert')).toContainText('which two columns hold the coordinates');
  await dialog.getByLabel('x or longitude').selectOption('zeal');
  await expect(dialog).toContainText('3 people and 2 ties, on the plane');
  await dialog.getByLabel('x or longitude').selectOption('None');
  await expect(dialog).toContainText('in made-up places');
  await dialog.getByRole('button', { name: 'Remove people.csv' }).click();
  await expect(dialog.getByText('People, from')).toHaveCount(0);

  await choose(page, paths[2]);
  await expect(dialog.getByRole('alert')).toContainText('cut.csv.gz could not be unpacked');
  await expect(await choose(page, paths[3])).toContainText('Дуб');
});

test('the page reads a table as Chinese Excel saves it, and an accent as a Mac stores it', async ({ page, site }) => {
  const [people, ties] = ['people.csv', 'ties.csv'].map((name) => test.info().outputPath(name));
  const table = 'id,name,经度,纬度\n吕,北京,116.4,39.9\nJosé,上海,121.5,31.2\n3,乌鲁木齐,87.6,43.8\n';
  const inGbk = 'import sys; sys.stdout.buffer.write(sys.stdin.buffer.read().decode().encode("gbk"))';
  writeFileSync(people, execFileSync(process.env.PYTHON, ['-c', inGbk], { input: table }));
  writeFileSync(ties, 'source,target\n吕,José\n3,José\n'.normalize('NFD'));
  await open(page, site, SMALL);
  const dialog = await choose(page, people, ties);
  for (const text of ['3 people and 2 ties', '上海', 'people.csv is not UTF-8, and was read as GBK.'])
    await expect(dialog).toContainText(text);
  await page.getByRole('button', { name: 'Use this network' }).click();
  expect(await ready(page)).toBe(sscnJson('run', SMALL, '--nodes', people, '--edges', ties).fingerprint);
});
