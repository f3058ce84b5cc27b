import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expectAccessible } from './support/axe';
import { expect, open, ready, SMALL, saved, sscn, sscnJson, test, type, unfold } from './support/test';

test('the page exports what the command does', async ({ page, site }) => {
  const link = `seed=${encodeURIComponent('=1+1<&>')}&n=400&from=any&to=any`;
  await open(page, site, link);
  await unfold(page, 'Download');
  const byCommand = test.info().outputPath('command');
  sscn('export', link, '--out', byCommand, '--format', 'csv,graphml,gexf');
  for (const [button, name] of [
    ['People (CSV)', 'nodes.csv'],
    ['Ties (CSV)', 'edges.csv'],
    ['GraphML', 'network.graphml'],
    ['GEXF', 'network.gexf'],
  ]) {
    expect(readFileSync(await saved(page, button), 'utf8')).toBe(readFileSync(join(byCommand, name), 'utf8'));
  }
  const run = sscnJson('run', link);
  expect(JSON.parse(readFileSync(await saved(page, 'Results (JSON)'), 'utf8'))).toEqual(run);
  const results = readFileSync(await saved(page, 'Results (CSV)'), 'utf8');
  expect(results).toBe(sscn('run', link, '--format', 'csv'));
  expect(results).toContain(",'=1+1<&>,");
  await page.getByLabel('Mark CSV files for Excel').check();
  expect(readFileSync(await saved(page, 'Results (CSV)'), 'utf8')).toBe(`\ufeff${results}`);
  const png = readFileSync(await saved(page, 'Map (PNG)'));
  expect(Math.max(png.readUInt32BE(16), png.readUInt32BE(20))).toBe(3600);
  expect(png.toString('latin1')).toContain(run.link);
});

const PEOPLE =
  'Code;Name;Lat;Lon\r\nAKL;Auckland;-37,0;174,8\r\nHNL;<img src=x onerror=alert(1)>;21,3;-157,9\r\nLAX;Los Angeles;33,9;-118,4\r\nXXX;Nowhere;;\r\nGRU;São Paulo;-23,4;-46,5\r\n';
const TIES = 'from,to\nAKL,HNL\nHNL,LAX\nLAX,HNL\nLAX,ZZZ\n';

async function drop(page, files: Record<string, string>) {
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.locator('main').first().dispatchEvent('drop', { dataTransfer });
}

test('dropped files are previewed, corrected, used, searched and saved with the run', async ({ page, site }) => {
  const before = await open(page, site, SMALL);
  await drop(page, { 'bad.csv': 'id,x,y\n1,0,0\n2,north,0\n' });
  await expect(page.getByRole('alert')).toContainText('bad.csv, row 3: “north”');
  await expect(page.getByRole('button', { name: 'Use this network' })).toBeDisabled();
  await page.getByRole('button', { name: 'Cancel' }).click();
  expect(await ready(page)).toBe(before);

  await drop(page, { 'ties.csv': TIES, 'people.csv': PEOPLE });
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('4 people and 2 ties, on the sphere');
  await expect(dialog.locator('.notes li')).toHaveText([
    /1 person without coordinates/,
    /1 tie to unknown people/,
    /both directions/,
  ]);
  await expectAccessible(page);
  await dialog.getByLabel('Coordinates').selectOption('plane');
  await expect(dialog).toContainText('on the plane');
  await dialog.getByLabel('Coordinates').selectOption('');
  await expect(dialog).toContainText('on the sphere');
  await page.getByRole('button', { name: 'Use this network' }).click();

  const paths = Object.entries({ nodes: PEOPLE, edges: TIES }).flatMap(([name, text]) => {
    writeFileSync(test.info().outputPath(name), text);
    return [`--${name}`, test.info().outputPath(name)];
  });
  expect(await ready(page)).toBe(sscnJson('run', ...paths).fingerprint);
  await type(page, 'q', '1');
  await unfold(page, 'Find someone');
  await page.getByRole('searchbox').fill('são');
  await page.getByRole('button', { name: 'Send to São Paulo' }).click();
  await page.getByRole('searchbox').fill('hnl');
  await page.getByRole('button', { name: 'Send from <img src=x' }).click();
  const fingerprint = await ready(page);
  expect(fingerprint).toBe(sscnJson('run', 'q=1', ...paths).fingerprint);
  await expect(page.locator('img')).toHaveCount(0);

  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('dialog')).toContainText('A link cannot hold your files');
  const file = await saved(page, 'Download this run');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('a link cannot hold the files');
  await page.goto(pathToFileURL(file).href);
  expect(await ready(page)).toBe(fingerprint);
  await expect(page.locator('.caption')).toContainText('Delivered in 2 hops');
});
