import axe from 'axe-core';
import { expect } from './test';

/** Nothing against WCAG 2.2 AA or axe's best practices, and nothing wider than the window. */
export async function expectAccessible(page) {
  if (await page.evaluate(() => !self.axe)) await page.evaluate(axe.source);
  const found = await page.evaluate(async () => {
    const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
    const { violations } = await self.axe.run({ runOnly: tags, resultTypes: ['violations'] });
    const overflow =
      document.documentElement.scrollWidth > document.documentElement.clientWidth ? ['The page scrolls sideways.'] : [];
    return [
      ...overflow,
      ...violations.flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 120)} ${failureSummary}`),
      ),
    ];
  });
  expect(found, page.url()).toEqual([]);
}
