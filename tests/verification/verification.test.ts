import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { formatPage } from '../../scripts/markdown';
import { isOutside } from './comparison';
import { EXAMPLES } from './examples';
import { PAGE, pageOf } from './page';

const known = new Map();
const comparisonsOf = (example) => known.get(example) ?? known.set(example, example.compare()).get(example);

it.each(EXAMPLES)('$title', (example) => {
  const comparisons = comparisonsOf(example);
  expect(comparisons.filter(({ limit }) => limit !== undefined).length).toBeGreaterThan(2);
  expect(comparisons.filter(isOutside)).toEqual([]);
});

it('has a page that matches these results (npm run verify rewrites it)', async () => {
  const results = EXAMPLES.map((example) => ({ ...example, comparisons: comparisonsOf(example) }));
  const [written, fresh] = [readFileSync(PAGE, 'utf8'), await formatPage(PAGE, pageOf(results))].map((text) =>
    text.replace(/-{2,}/g, '-').split(/\s+/),
  );
  // Another machine may round the last digit the other way.
  const lastDigit = (word) => 10 ** -(/\.(\d+)/.exec(word)?.[1].length ?? 0);
  const agree = (a, b = '') =>
    a === b || Math.abs(parseFloat(a) - parseFloat(b)) < 1.5 * Math.min(lastDigit(a), lastDigit(b));
  const first = fresh.findIndex((word, k) => !agree(word, written[k]));
  expect(first < 0 ? '' : fresh.slice(Math.max(0, first - 12), first + 1).join(' ')).toBe('');
  expect(written).toHaveLength(fresh.length);
});
