// A released preset is a promise. `node scripts/release-presets.js` adds new ones to the fixture; never change an entry.
import { presets } from '@triangle-kit/core/presets';
import { expect, test } from 'vitest';
import released from '../../../../test/fixtures/released-presets.json';
import { maxDifference } from '../../../../test/frames.js';
import { pictureOf, unreleased } from '../../../../test/presets.js';

test('every preset is in the fixture: run `node scripts/release-presets.js` if not', () => {
  expect(unreleased(released).map(({ name }) => name)).toEqual([]);
});

test.each(released)('$name has the data and the picture that it had', ({ picture, ...data }) => {
  expect(presets.find(({ name }) => name === data.name)).toEqual(data);
  expect(maxDifference(pictureOf(data), Buffer.from(picture, 'base64'))).toBeLessThanOrEqual(1);
});
