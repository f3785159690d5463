// What has been released is a promise. Add to these fixtures when the kit gains something; never change an entry.
import * as core from '@triangle-kit/core';
import { expect, test } from 'vitest';
import releasedNames from '../test/fixtures/released-names.json';
import releasedPalettes from '../test/fixtures/released-palettes.json';
import releasedPictures from '../test/fixtures/released-pictures.json';
import { maxDifference } from '../test/frames.js';
import { PATTERNS } from '../test/patterns.js';
import { readApi } from './read-api.js';

test('every released export is there, with every member that it had', () => {
  const present = new Map(
    readApi().map(({ entry, name, members }) => [`${entry} ${name}`, members.map(({ path }) => path)]),
  );
  const lost = Object.entries(releasedNames).flatMap(([key, members]) => {
    const name = key.replace(/ \d+$/, '');
    if (!present.has(name)) return [name];
    return members
      .split(' ')
      .filter((member) => member && !present.get(name).includes(member))
      .map((member) => `${name}.${member}`);
  });
  expect(lost).toEqual([]);
});

test('the released palettes come first, in their order', () => {
  const palettes = core.paletteNames.map((name) => `${name} ${core.getPalette(name)}`);
  expect(palettes.slice(0, releasedPalettes.length)).toEqual(releasedPalettes);
});

test.each(releasedPictures)(
  'saved options %# of $pattern give the picture that they gave',
  ({ pattern, options, moment, frame: saved }) => {
    const { points, triangles, colors, strokeColors, ...paint } = core.render(
      (pattern === 'fromImage' ? PATTERNS : core)[pattern](options),
      moment,
    );
    const corners = [...triangles].flatMap((vertex) => [points[vertex * 2], points[vertex * 2 + 1]]);
    expect(corners).toHaveLength(saved.corners.length);
    expect(maxDifference(corners, saved.corners)).toBeLessThan(0.01);
    expect([...colors]).toEqual(saved.colors);
    expect({ ...paint, strokeColor: [...strokeColors.subarray(0, 4)] }).toEqual(saved.paint);
  },
);
