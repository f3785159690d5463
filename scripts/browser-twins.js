// A module `x.ts` may have a lighter twin, `x.browser.ts`, for browser bundles. The source imports
// the full one; the ES build imports `#x`, which package.json's `imports` resolves by environment.
// Some server runtimes claim to be browsers as well, so they are listed there ahead of `browser`.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

/** @typedef {{ name: string, both: string[] }} Twin */

/**
 * @param {string} source
 * @returns {Twin[]}
 */
export const findTwins = (source) =>
  readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.browser\.tsx?$/.test(file))
    .map((file) => ({
      name: basename(file).split('.')[0],
      both: [file, file.replace('.browser', '')].map((name) => join(source, name)),
    }));

/**
 * @param {Twin[]} twins
 * @returns {import('vite').Plugin}
 */
export const importTwinsByName = (twins) => ({
  name: 'import-twins-by-name',
  resolveId: {
    order: 'pre',
    handler(id, importer) {
      const twin = importer ? twins.find(({ name }) => id.endsWith(`/${name}.js`)) : undefined;
      return twin && { id: `#${twin.name}`, external: true };
    },
  },
});
