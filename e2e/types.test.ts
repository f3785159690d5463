import { join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../package.json';
import { root } from '../scripts/root.js';
import { run } from './support/apps.js';

// The build leaves internal members out of the declarations, which breaks any that still name one.
test('the declarations of every entry point compile without skipLibCheck, beside options of a user by the same names', async () => {
  const entries = Object.values(manifest.exports).flatMap((entry) =>
    entry.require ? [entry.require.types] : [],
  );
  expect(entries).toContain('./dist/react/cjs/index.d.ts');
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipDefaultLibCheck', '--module', 'node16'];
  expect(await run(root, 'node', tsc, ...flags, ...entries, 'e2e/apps/types/own-names.cts')).toBe('');
});
