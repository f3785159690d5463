// Appends each new export and member to the fixture of released names, after which it may never go.
// An entry never changes, so later members of an export get another, with a number after its name.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readApi } from './read-api.js';
import { root } from './root.js';

const fixture = join(root, 'test/fixtures/released-names.json');
const released = /** @type {Record<string, string>} */ (JSON.parse(readFileSync(fixture, 'utf8')));

for (const { entry, name, members } of readApi()) {
  const key = `${entry} ${name}`;
  const entries = Object.keys(released).filter((other) => `${other} `.startsWith(`${key} `));
  const known = entries.flatMap((other) => released[other].split(' '));
  const added = members.map(({ path }) => path).filter((path) => !known.includes(path));
  if (!entries.length) released[key] = added.sort().join(' ');
  else if (added.length) released[`${key} ${entries.length + 1}`] = added.sort().join(' ');
}
writeFileSync(fixture, `${JSON.stringify(released, null, 2)}\n`);
