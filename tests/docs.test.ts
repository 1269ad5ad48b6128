import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { formatPage } from '../scripts/markdown';
import { referencePages } from '../scripts/reference-pages';

it('has reference pages that match the source (npm run docs rewrites them)', async () => {
  for (const [file, text] of Object.entries(await referencePages())) {
    expect(readFileSync(file, 'utf8').replaceAll('\r\n', '\n'), file).toBe(await formatPage(file, text));
  }
});

it('has no link to a page that is not there', () => {
  const pages = [
    'README.md',
    ...readdirSync('docs', { recursive: true })
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const links = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!http)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((target) => !existsSync(target))).toEqual([]);
});
