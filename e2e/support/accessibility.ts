import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import type Axe from 'axe-core';

declare const axe: typeof Axe;

const SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** What axe finds against WCAG AA, by all its rules or by those that look at colours. */
export async function violationsOn(page: Page, rules: 'all' | 'colours'): Promise<string[]> {
  // Sending axe to a page costs more than running it, so a document gets it once.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${SOURCE};undefined`);
  return page.evaluate(
    async ({ tags, isAll }) => {
      const colours = axe
        .getRules(tags)
        .filter((rule) => rule.tags.includes('cat.color'))
        .map(({ ruleId }) => ruleId);
      const { violations } = await axe.run({
        runOnly: isAll ? tags : colours,
        resultTypes: ['violations'],
        selectors: false,
      });
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`),
      );
    },
    { tags: WCAG_AA, isAll: rules === 'all' },
  );
}
