// Files that need a question, or another encoding.
import { writeFileSync } from 'node:fs';
import { chooseFiles, expect, open, ready, SLOW, SMALL, sscnJson, test } from './support/test';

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
  const dialog = await chooseFiles(page, paths[1]);
  await expect(dialog).toContainText('3 people and 2 ties, in made-up places');
  await chooseFiles(page, paths[0]);
  await expect(dialog.getByRole('alert')).toContainText('which two columns hold the coordinates');
  await dialog.getByLabel('x or longitude').selectOption('zeal');
  await expect(dialog).toContainText('3 people and 2 ties, on the plane');
  await dialog.getByLabel('x or longitude').selectOption('None');
  await expect(dialog).toContainText('in made-up places');
  await dialog.getByRole('button', { name: 'Remove people.csv' }).click();
  await expect(dialog.getByText('People, from')).toHaveCount(0);

  await chooseFiles(page, paths[2]);
  await expect(dialog.getByRole('alert')).toContainText('cut.csv.gz could not be unpacked');
  await expect(await chooseFiles(page, paths[3])).toContainText('Дуб');
});

test(
  'the page reads a table as Chinese Excel saves it, and an accent as a Mac stores it',
  SLOW,
  async ({ page, site }) => {
    const [people, ties] = ['people.csv', 'ties.csv'].map((name) => test.info().outputPath(name));
    const table = 'id,name,经度,纬度\n吕,北京,116.4,39.9\nJosé,上海,121.5,31.2\n3,乌鲁木齐,87.6,43.8\n';
    const inGbk = Buffer.from(
      'aWQsbmFtZSy+rbbILM6ztsgKwsAssbG+qSwxMTYuNCwzOS45Ckpvc6imLMnPuqMsMTIxLjUsMzEuMgozLM7awrPEvsbrLDg3LjYsNDMuOAo=',
      'base64',
    );
    expect(new TextDecoder('gbk').decode(inGbk)).toBe(table);
    writeFileSync(people, inGbk);
    writeFileSync(ties, 'source,target\n吕,José\n3,José\n'.normalize('NFD'));
    await open(page, site, SMALL);
    const dialog = await chooseFiles(page, people, ties);
    for (const text of ['3 people and 2 ties', '上海', 'people.csv is not UTF-8, and was read as GBK.'])
      await expect(dialog).toContainText(text);
    await page.getByRole('button', { name: 'Use this network' }).click();
    expect(await ready(page)).toBe(sscnJson('run', SMALL, '--nodes', people, '--edges', ties).fingerprint);
  },
);
