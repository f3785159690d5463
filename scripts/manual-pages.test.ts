import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { manualPages } from './manual-pages.js';
import { root } from './root.js';

test("lists every page under docs, in the order of the README's table", () => {
  const files = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const rows = [
    ...readFileSync(join(root, 'README.md'), 'utf8').matchAll(/^\| \[.*?\]\((docs\/.*?\.md)\)/gm),
  ];
  const table = rows.map(([, page]) => page);
  expect(table.length).toBeGreaterThan(5);
  expect(manualPages().toSorted()).toEqual(files.map((name) => `docs/${name}`).sort());
  expect(manualPages().filter((page) => table.includes(page))).toEqual(table);
});
