// Appends each new preset to the fixture of released ones, after which it may never change.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { root } from './root.js';
import { sourceAliases } from './source-aliases.js';

/** @typedef {{ name: string }[]} Entries */

const fixture = join(root, 'test/fixtures/released-presets.json');
/** @type {{ module: { unreleased: (released: Entries) => Entries } }} */
const { module } = await runnerImport(join(root, 'test/presets.ts'), { resolve: { alias: sourceAliases } });

const released = /** @type {Entries} */ (JSON.parse(readFileSync(fixture, 'utf8')));
const added = module.unreleased(released);
writeFileSync(
  fixture,
  `[\n${[...released, ...added].map((entry) => JSON.stringify(entry)).join(',\n')}\n]\n`,
);
console.log(`Added: ${added.map(({ name }) => name).join(', ') || 'nothing'}.`);
