// A module `x.ts` may have a lighter twin, `x.browser.ts`, for browser bundles. The source imports
// the full one; the ES build imports `#x`, which package.json's `imports` resolves by environment.
import { readdirSync } from 'node:fs';
import { basename, join, sep } from 'node:path';

/** @typedef {{ name: string, path: string, both: string[] }} Twin */

/** Some server runtimes claim to be browsers as well, so they are listed ahead of `browser`. */
const SERVER_CONDITIONS = ['node', 'worker', 'workerd', 'edge-light', 'deno', 'react-server'];

/**
 * @param {string} source
 * @returns {Twin[]}
 */
export const findTwins = (source) =>
  readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.browser\.tsx?$/.test(file))
    .map((file) => {
      const path = file.replace(/\.browser\.tsx?$/, '').replaceAll(sep, '/');
      return {
        name: basename(path),
        path,
        both: [file, file.replace('.browser', '')].map((name) => join(source, name)),
      };
    });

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

/** @param {Twin[]} twins */
export const twinImports = (twins) =>
  Object.fromEntries(
    twins.map(({ name, path }) => [
      `#${name}`,
      {
        ...Object.fromEntries(SERVER_CONDITIONS.map((condition) => [condition, `./${path}.js`])),
        browser: `./${path}.browser.js`,
        default: `./${path}.js`,
      },
    ]),
  );
