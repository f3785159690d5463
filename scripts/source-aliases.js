import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './root.js';

/** @type {Record<string, string[]>} */
const paths = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')).compilerOptions.paths;

/** Vite aliases from each import name to its source. An alias also matches as a prefix, so long names come first. */
export const sourceAliases = Object.fromEntries(
  Object.entries(paths)
    .sort(([a], [b]) => b.length - a.length)
    .map(([name, [file]]) => [name, join(root, file)]),
);
