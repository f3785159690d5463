// Exact hashes of frames, SVG, CSS and PNG pixels, as released. Never change an entry. To add one, give each
// output that it should pin an empty hash, and copy the hashes from the failure.
import * as core from '@triangle-kit/core';
import { presets } from '@triangle-kit/core/presets';
import { expect, test } from 'vitest';
import released from '../test/fixtures/released-outputs.json';
import { hashOutputs } from '../test/outputs.js';

test.each(released)('$name gives the output that it gave', async ({ preset, moment, hashes, ...entry }) => {
  const base = presets.find(({ name }) => name === preset);
  const pattern = core[entry.pattern ?? base.pattern]({ ...base?.options, ...entry.options });
  expect(await hashOutputs(core, pattern, moment, Object.keys(hashes))).toEqual(hashes);
});
