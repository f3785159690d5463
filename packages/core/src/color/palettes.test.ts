import chroma from 'chroma-js';
import { expect, test } from 'vitest';
import { errorOf } from '../../../../test/frames.js';
import { getPalette, paletteIndex, paletteNames } from '../index.js';

test('the first 28 are those of Trianglify for Android, with the scales of ColorBrewer', () => {
  const android =
    'YlGn Yl YlGnBu GnBu BuGn PuBuGn PuBu BuPu RdPu PuRd OrRd YlOrRd YlOrBr Purples Blues Greens Oranges Reds Greys PuOr BrBG PRGn PiYG RdBu RdGy RdYlBu Spectral RdYlGn'.split(
      ' ',
    );
  expect(paletteNames.slice(0, 28)).toEqual(android);
  for (const name of android.filter((name) => name !== 'Yl'))
    expect(getPalette(name)).toEqual(chroma.brewer[name]);
  expect(getPalette(1).join(' ')).toBe(
    '#ffffe0 #ffffcc #fffacd #ffff00 #ffef00 #ffd300 #f8de7e #ffd700 #c3b091',
  );
});

test('a palette is found by name in any case, by index and by its colors', () => {
  paletteNames.forEach((name, index) => {
    expect(getPalette(name.toUpperCase())).toEqual(getPalette(index));
    expect(paletteIndex(getPalette(name).map((hex) => chroma(hex).css()))).toBe(index);
  });
  expect([paletteIndex(['red']), paletteIndex([])]).toEqual([-1, -1]);
  for (const index of [-1, 1.5, paletteNames.length]) errorOf(() => getPalette(index));
});
