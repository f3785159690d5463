// What has been released is a promise. Add to these fixtures when the kit gains something; never change an entry.
import * as core from '@triangle-kit/core';
import { expect, test } from 'vitest';
import releasedNames from '../test/fixtures/released-names.json';
import releasedPalettes from '../test/fixtures/released-palettes.json';
import releasedPictures from '../test/fixtures/released-pictures.json';
import { maxDifference } from '../test/frames.js';
import { PATTERNS } from '../test/patterns.js';
import { readApi } from './read-api.js';

test('the exports, and the members of each, are those released', () => {
  const names = readApi().map(({ entry, name, members }) => [
    `${entry} ${name}`,
    members
      .map(({ path }) => path)
      .sort()
      .join(' '),
  ]);
  expect(Object.fromEntries(names)).toEqual(releasedNames);
});

test('the palettes are those released, in their order', () => {
  expect(core.paletteNames.map((name) => `${name} ${core.getPalette(name)}`)).toEqual(releasedPalettes);
});

test.each(releasedPictures)(
  'saved options %# of $pattern give the picture that they gave',
  ({ pattern, options, moment, frame: saved }) => {
    const { points, triangles, colors, strokeColors, ...paint } = core.render(
      PATTERNS[pattern](options),
      moment,
    );
    const corners = [...triangles].flatMap((vertex) => [points[vertex * 2], points[vertex * 2 + 1]]);
    expect(corners).toHaveLength(saved.corners.length);
    expect(maxDifference(corners, saved.corners)).toBeLessThan(0.01);
    expect([...colors]).toEqual(saved.colors);
    expect({ ...paint, strokeColor: [...strokeColors.subarray(0, 4)] }).toEqual(saved.paint);
  },
);
