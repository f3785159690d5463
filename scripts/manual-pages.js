import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './root.js';

/**
 * The paths of the manual's pages, in the order of the README's last links to them, which is its table of pages.
 * Pages that the README does not link to come last.
 * @returns {string[]}
 */
export function manualPages() {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  /** @param {string} page */
  const placeOf = (page) => readme.lastIndexOf(`](${page})`) + 1 || readme.length;
  return readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .sort()
    .map((name) => `docs/${name}`)
    .sort((a, b) => placeOf(a) - placeOf(b));
}
