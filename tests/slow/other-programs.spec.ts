// What other programs make of our files, and we of theirs.
import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SCHEMAS } from '../../scripts/setup/browsers.mjs';
import { expectAccessible } from '../support/axe';
import { chooseFiles, command, expect, open, ready, root, SMALL, saved, sscn, sscnJson, test } from '../support/test';

test('NetworkX and igraph read our exports, and we read theirs', () => {
  const [link, folder] = [`seed=${encodeURIComponent('=1+1<&>')}&n=400&from=any&to=any`, test.info().outputPath()];
  sscn('export', link, '--out', folder, '--format', 'csv,graphml,gexf');
  const run = sscnJson('run', link);
  const found = JSON.parse(
    execFileSync(process.env.PYTHON, [join(root, 'tests/slow/read_graphs.py'), folder], { encoding: 'utf8' }),
  );
  expect([Object.keys(found.tables.places).length, found.tables.ties.length]).toEqual([400, run.network.ties]);
  expect(found.others).toEqual(Array(3).fill(found.tables));
  expect(found.links).toEqual([run.link, run.link]);
  expect(run.network.clustering).toBeCloseTo(found.clustering, 12);
  for (const name of ['networkx.graphml', 'networkx.gexf', 'igraph.graphml']) {
    const { claims } = sscnJson('figure', 'measures', '--graph', join(folder, name));
    const ours = Object.fromEntries(claims.map(({ key, ours }) => [key, ours]));
    expect([ours.people, ours.ties]).toEqual([400, run.network.ties]);
    expect(ours.shortest).toBeCloseTo(found.shortest, 12);
  }
});

test('GraphML and GEXF follow their schemas, awkward ids and labels included', () => {
  test.skip(process.platform !== 'linux', 'The schemas come from a Debian package.');
  const [people, grown, imported] = ['people.csv', 'grown', 'imported'].map((name) => test.info().outputPath(name));
  writeFileSync(people, 'id,label,lat,lon\n"a <b> & c","=1+1\u0001",1,2\né 2,"two\nlines",3,4\n');
  sscn('export', 'n=60&seed=<%26>', '--out', grown, '--format', 'graphml,gexf');
  sscn('export', 'q=1', '--nodes', people, '--out', imported, '--format', 'graphml,gexf');
  const files = [grown, imported].flatMap((folder) =>
    ['network.graphml', 'network.gexf'].map((name) => join(folder, name)),
  );
  const said = execFileSync(process.env.PYTHON, [join(root, 'tests/slow/check_schemas.py'), SCHEMAS, ...files], {
    encoding: 'utf8',
  });
  expect(said).toBe('network.graphml is valid\nnetwork.gexf is valid\n'.repeat(2));
});

function writeClub() {
  const folder = test.info().outputPath('club');
  const said = execFileSync(process.env.PYTHON, [join(root, 'tests/slow/write_graphs.py'), folder], {
    encoding: 'utf8',
  });
  return { folder, measures: JSON.parse(said) };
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

test('the page loads the reader of files only when needed, and lays people out as the command does', async ({
  page,
  site,
}) => {
  const { folder } = writeClub();
  const loaded: string[] = [];
  page.on('request', (request) => request.url().includes('sscn-import') && loaded.push(request.url()));
  await open(page, site, SMALL);
  expect(loaded).toEqual([]);
  const dialog = await chooseFiles(page, join(folder, 'networkx.gml'));
  await expect(dialog).toContainText('34 people and 78 ties, in made-up places');

  await chooseFiles(page, join(folder, 'club.xlsx'));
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
  await expect(await chooseFiles(page, join(folder, 'club.zip'))).toContainText('34 people and 78 ties');
});

test('GNU parallel spreads a sweep and gives the same table', () => {
  test.skip(process.platform !== 'linux', 'GNU parallel is installed on Linux only.');
  const sweep = ['sweep', SMALL, '--vary', 'eps=0..0.1:0.05'];
  const rest = execFileSync(
    'parallel',
    [
      '--will-cite',
      '--keep-order',
      '--quote',
      command,
      ...sweep,
      '--threads',
      '1',
      '--no-header',
      '--seeds',
      '{}',
      ':::',
      '3..4',
      '5..6',
    ],
    { encoding: 'utf8' },
  );
  expect(sscn(...sweep, '--seeds', '1..2') + rest).toBe(sscn(...sweep, '--seeds', '1..6'));
});
