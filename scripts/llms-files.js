// The manual as plain text for language models, in the form that llmstxt.org describes.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './root.js';

/** @param {string} page */
const read = (page) => readFileSync(join(root, page), 'utf8');

/**
 * A page without its pictures, and with no link to a file that is not published.
 * @param {string} page
 * @param {string[]} published
 * @param {string} folder Where the text will be, which its links start from.
 */
function plain(page, published, folder) {
  /** @param {string} prose */
  const clean = (prose) =>
    prose
      .replace(/!\[[^\]]*\]\([^)]*\) ?/g, '')
      .replace(/\[([^\]]*)\]\((?!https?:|#)([^)#]+)(#[^)]*)?\)/g, (_, text, target, anchor = '') => {
        const path = posix.join(posix.dirname(page), target);
        return published.includes(path) ? `[${text}](${posix.relative(folder, path)}${anchor})` : text;
      })
      // The padding that lines up a table is only more to read.
      .replace(/^\|.*/gm, (row) => row.replace(/ {2,}/g, ' ').replace(/-{4,}/g, '---'));
  // Code blocks are the odd parts, and stay as they are.
  const parts = read(page).split(/(^```.*?^```)/ms);
  return `${parts
    .map((part, index) => (index % 2 ? part : clean(part)))
    .join('')
    .trim()}\n`;
}

/**
 * The text of `llms.txt`, of `llms-full.txt` and of each page that they link to, by path.
 * @returns {Record<string, string>}
 */
export function llmsFiles() {
  const docs = readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .sort()
    .map((name) => `docs/${name}`);
  const pages = ['README.md', ...docs];
  const readme = plain('README.md', pages, '.');
  const { name, description } = JSON.parse(read('package.json'));

  /** @param {string} page */
  function entry(page) {
    const title = /^# (.*)/m.exec(read(page))?.[1];
    // The README's table of pages says what each is about.
    const topic = readme
      .split('\n')
      .find((row) => row.startsWith('|') && row.includes(`](${page}) |`))
      ?.split('|')[2];
    return `- [${title}](${page})${topic ? `: ${topic.trim()}` : ''}`;
  }

  // The format keeps headings for its lists of links.
  const overview = readme
    .replace(/^# .*\n+/m, '')
    .replace(`${description}\n\n`, '')
    .replace(/^## Manual\n[^]*/m, '')
    .replace(/^##+ (.*)/gm, '**$1**');
  const index = [
    `# ${name}`,
    `> ${description}`,
    overview.trim(),
    `## Docs\n\n${docs.map(entry).join('\n')}`,
    '## Optional\n\n- [The whole manual](llms-full.txt): the README and every page above, in one file',
  ];
  return {
    'llms.txt': `${index.join('\n\n')}\n`,
    'llms-full.txt': pages.map((page) => plain(page, pages, '.')).join('\n'),
    ...Object.fromEntries(pages.map((page) => [page, plain(page, pages, posix.dirname(page))])),
  };
}
