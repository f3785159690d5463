// The `exports` of each workspace package is the one list of its entry points. The rest is made from that.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** @typedef {string | { [condition: string]: Target }} Target A file, or files by condition. */
/** @typedef {{ import: Target, require: string }} Entry */

/** @param {string} folder */
export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/**
 * @param {string} folder
 * @param {object} manifest
 */
export function writeManifest(folder, manifest) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

/**
 * A package's entry points, as pairs of a path such as './presets' and its files by condition.
 * @param {string} folder
 * @returns {[string, Entry][]}
 */
export const entriesOf = (folder) =>
  Object.entries(readManifest(folder).exports).filter(([path]) => path !== './package.json');

/** @param {string} file */
export const declarationsOf = (file) => file.replace(/\.js$/, '.d.ts');

/**
 * Gives each entry point a folder with a package.json, for tools that do not read `exports`: Parcel by default, and
 * TypeScript's `node10` resolution. Like `main` it names the CommonJS build, since the other needs `imports`.
 * @param {string} folder
 * @param {[string, Entry][]} entries
 */
export function writeEntryFolders(folder, entries) {
  for (const [path, files] of entries) {
    if (path === '.') continue;
    const main = posix.relative(path, files.require);
    writeManifest(join(folder, path), { main, types: declarationsOf(main) });
  }
}
