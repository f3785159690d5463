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
  expect(errorOf(() => drawn(color)).message).toContain('there is no page here'),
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
  'oklch(0.62.0.25 29 1)',
  'rgb(10 20-30 40)',
  'var(--a)var(--b)',
  'inherit',
  'nope',
])('"%s" is refused, not drawn black', (color) => {
  expect(errorOf(() => lowPoly({ background: color })).option).toBe('background');
});

test.each([
  ['lab(50-20-30)', 'lab(50 -20 -30)'],
  ['oklab(.5.1-1e-1/.5)', 'oklab(0.5 0.1 -0.1 / 0.5)'],
  ['rgba(255,0, 0, 1)', 'red'],
  ['rgb(255 0 0,0.4)', '#f006'],
  ['hsla(0,100,50, 1)', 'red'],
])('%s is %s', (text, same) => expect(drawn(text)).toEqual(drawn(same)));

test.each([
  'oklch(62,8% 0.25 29)',
  'oklch(0,62 0,25 29)',
  'hsl(200 70,5% 45%)',
  'hsl(200, 70,5%, 45%)',
  'rgb(12,5 30 40)',
  'rgb(0 0 0 / 0,5)',
])('%s is refused for its decimal comma', (background) => {
  const { message } = errorOf(() => lowPoly({ background }));
  expect(message).toContain('decimal comma');
  expect(message).toContain(`Did you mean "${background.replace(/(\d),(\d)/g, '$1.$2')}"?`);
});
