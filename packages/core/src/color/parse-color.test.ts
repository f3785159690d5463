import { expect, test } from 'vitest';
import spellings from '../../../../test/fixtures/color-spellings.json';
import { errorOf, maxDifference, NO_FUZZ } from '../../../../test/frames.js';
import { lowPoly, render } from '../index.js';

const drawn = (color) =>
  render(lowPoly({ palette: [color], colorFuzz: NO_FUZZ }), { width: 9, height: 9 }).colors.subarray(0, 4);

test.each(spellings.filter(({ where }) => where === 'everywhere'))(
  '$input works in Node, in any case and spacing',
  ({ input, rgba }) => {
    for (const spelling of [
      input,
      input.toUpperCase(),
      `\n${input.replace(/[(,/]/g, '$& \t').replace(')', ' )')} `,
    ]) {
      expect(maxDifference(drawn(spelling), rgba), spelling).toBeLessThanOrEqual(1);
    }
  },
);

test.each([
  ...spellings.filter(({ where }) => where === 'browser').map(({ input }) => input),
  'var(--brand)',
  'hsl(var(--primary))',
  'currentColor',
  'light-dark(red, blue)',
])('%s says that it needs a browser', (color) =>
  expect(errorOf(() => drawn(color)).message).toContain('without a browser'),
);

test.each([
  '',
  '#12',
  '#12345',
  'rgb(1, 2)',
  'rgb(1 2 3 4 5)',
  'rgb(a b c)',
  'hsl(10% 50% 50%)',
  'rgb(1deg 2 3)',
  'rgb(0x10 0 0)',
  'inherit',
  'nope',
])('"%s" is refused, not drawn black', (color) => {
  expect(errorOf(() => lowPoly({ background: color })).option).toBe('background');
});
