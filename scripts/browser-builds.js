// A module `x.ts` may have a lighter build, `x.browser.ts`, for browser bundles. The source imports
// the full one; the ES build imports `#x`, which package.json's `imports` resolves by environment.
// Some server runtimes claim to be browsers as well, so they are listed there ahead of `browser`.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

/** @typedef {{ name: string, both: string[] }} BrowserBuild */

/**
 * @param {string} source
 * @returns {BrowserBuild[]}
 */
export const findBrowserBuilds = (source) =>
  readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.browser\.tsx?$/.test(file))
    .map((file) => ({
      name: basename(file).split('.')[0],
      both: [file, file.replace('.browser', '')].map((name) => join(source, name)),
    }));

/**
 * @param {BrowserBuild[]} builds
 * @returns {import('vite').Plugin}
 */
export const importByCondition = (builds) => ({
  name: 'import-by-condition',
  resolveId: {
    order: 'pre',
    handler(id, importer) {
      const build = importer ? builds.find(({ name }) => id.endsWith(`/${name}.js`)) : undefined;
      return build && { id: `#${build.name}`, external: true };
    },
  },
});
