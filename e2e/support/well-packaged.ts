import { join } from 'node:path';
import { expect } from 'vitest';
import { folder, run } from './apps.js';

const bin = (name) => join(import.meta.dirname, '../node_modules/.bin', name);

/** Checks a tarball with publint and arethetypeswrong. */
export async function expectWellPackaged(tarball) {
  expect(await run(folder, bin('publint'), 'run', '--strict', '--level', 'warning', tarball)).toContain(
    'All good',
  );
  expect(await run(folder, bin('attw'), tarball)).toContain('No problems found');
}
