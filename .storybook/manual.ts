// Shows each Markdown file of the manual as a docs page. Storybook sees the file as a module with one hidden story.
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Indexer } from 'storybook/internal/types';
import { normalizePath, type Plugin } from 'vite';
import { root } from '../scripts/root.js';

const FOLDER = normalizePath(join(root, 'docs'));
const TAGS = ['autodocs', '!dev'];

/** The targets of Markdown links and pictures, and of the same in HTML, without their anchors. */
const TARGET = /(?<=\]\(|\b(?:src|href)=")[^)"#\s]+/g;
const PICTURE = /\.(avif|gif|jpe?g|mp4|png|svg|webm|webp)$/;

const isPage = (file: string) => dirname(file) === FOLDER && file.endsWith('.md');
const idOf = (file: string) => `manual-${basename(file, '.md')}`;

function titleOf(file: string): string {
  if (basename(file) === 'get-started.md') return 'Get started';
  const heading = /^# (.*)/m.exec(readFileSync(file, 'utf8'))?.[1] ?? basename(file, '.md');
  return `Manual/${heading.replaceAll('`', '').replaceAll('/', ' or ')}`;
}

export const manualIndexer: Indexer = {
  test: /\.md$/,
  createIndex: async (file) => [
    {
      type: 'story',
      importPath: file,
      exportName: 'Page',
      metaId: idOf(file),
      title: titleOf(file),
      tags: TAGS,
    },
  ],
};

/** The code for a `Target` of manual-page.tsx. */
function targetCode(file: string): string {
  if (isPage(file)) return JSON.stringify({ page: `${idOf(file)}--overview` });
  const [kind, query] = PICTURE.test(file) ? ['url', 'url'] : ['text', 'raw'];
  return `{ ${kind}: (await import(${JSON.stringify(`${file}?${query}`)})).default }`;
}

export const manualPlugin: Plugin = {
  name: 'manual',
  enforce: 'pre',
  transform(markdown, id) {
    if (!isPage(id)) return undefined;
    const targets = [...new Set(markdown.match(TARGET))]
      .map((target) => ({ target, file: normalizePath(resolve(FOLDER, target)) }))
      .filter(
        ({ target, file }) => !target.startsWith('/') && statSync(file, { throwIfNoEntry: false })?.isFile(),
      )
      .map(({ target, file }) => `${JSON.stringify(target)}: ${targetCode(file)}`);
    const code = `
      import { manualPage } from '../stories/support/manual-page.tsx';
      const page = manualPage(${JSON.stringify(markdown)}, { ${targets.join(', ')} });
      const meta = ${JSON.stringify({ id: idOf(id), title: titleOf(id), tags: TAGS })};
      export default { ...meta, parameters: { docs: { page } } };
      export const Page = { render: page };`;
    return { code, map: null, moduleType: 'js' };
  },
};
