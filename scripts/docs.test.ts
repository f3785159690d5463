import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { apiPage } from './api-page.js';
import { compilerOptions } from './read-api.js';
import { root } from './root.js';

const PAGES = [
  'README.md',
  'packages/core/README.md',
  'packages/react/README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(root, page), 'utf8');

test('docs/api.md is up to date: run `npm run docs` if not', async () => {
  expect(read('docs/api.md')).toBe(await apiPage());
});

test('every code sample passes the type checker', () => {
  const samples = new Map(
    PAGES.flatMap((page) =>
      [...read(page).matchAll(/^```tsx?\n(.*?)^```/gms)].map(([, code], index) => [
        join(root, `${page.replaceAll('/', '-')}-${index}.tsx`).replaceAll('\\', '/'),
        code,
      ]),
    ),
  );
  const options = compilerOptions();
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => samples.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...samples.keys()], options, host);
  const problems = [...samples.keys()].flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  expect(samples.size).toBeGreaterThan(10);
  expect(ts.formatDiagnostics(problems, host)).toBe('');
});

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('docs/api.md declares each type once, and none by way of a value that it does not show', () => {
  const declarations = read('docs/api.md').split('## Types that are not exported')[1];
  const names = declarations.match(/(?<=^(type|interface) )\w+/gm);
  expect(names).toEqual([...new Set(names)]);
  expect(names).not.toContain('Blob');
  expect(declarations).not.toContain('typeof');
});
