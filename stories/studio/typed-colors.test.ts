import { expect, test } from 'vitest';
import { readColor, readColors } from './typed-colors.js';

const GRAYS = [
  'background',
  'foreground',
  'card',
  'primary-foreground',
  'accent',
  'border',
  'sidebar-primary',
]
  .map((name, index) => `--${name}: oklch(0.${index + 2} 0 0);`)
  .join('\n');
const charts = (count) =>
  Array.from({ length: count }, (_, i) => `--chart-${i}: oklch(0.6 0.25 ${i});`).join('\n');
const shades = (name) =>
  [50, 100, 200, 300, 400, 500, 600].map((n) => `--${name}-${n}: rgb(0 0 ${n / 5});`).join('');

test.each([
  [' ', undefined],
  ['#e11d48', ['#e11d48']],
  ['--brand: #E11D48;', ['#E11D48']],
  ['teal', ['teal']],
  ['ocean', 'Ocean'],
  ['https://coolors.co/264653-2a9d8f', ['#264653', '#2a9d8f']],
  [':root {\n  --a: red; // "brand"\n  --b: rgb(0 0 255);\n}', ['red', 'rgb(0 0 255)']],
  ['--primary: red; --secondary: gold; --accent: blue', ['red', 'gold', 'blue']],
])('of the pasted %j, only the colors are kept', (text, colors) => {
  expect(readColors(text).colors).toEqual(colors);
});

test.each([
  [
    'shadcn/ui',
    `@theme inline { --color-primary: var(--primary); }
     :root { --radius: 0.5rem; ${GRAYS} ${charts(30)} --primary: oklch(0.55 0.2 260); }
     .dark { --primary: white; }`,
    '--primary',
    'oklch(0.55 0.2 260)',
  ],
  ['bare channels', '--background: 0 0% 100%; --primary: 221 83% 53%;', '--primary', 'hsl(221 83% 53%)'],
  ['Bootstrap', '--bs-blue: #00f; --bs-body-bg: #fff; --bs-primary: var(--bs-blue)', '--bs-primary', '#00f'],
  ['Sass', '$blue: #00f;\n$body-bg: #fff;\n$primary: $blue !default;', '$primary', '#00f'],
  ['Material', `${GRAYS} --md-on-primary: #fff; --md-primary: #64a;`, '--md-primary', '#64a'],
  ['a scale', shades('color-brand'), '--color-brand-500', 'rgb(0 0 100)'],
  ['a comment', `/* --primary: red; */ ${GRAYS} --brand: teal;`, '--brand', 'teal'],
  ['no such name', `${GRAYS} --destructive: red; --link: #36c;`, '--link', '#36c'],
])('a theme gives its brand color, and says which: %s', (_, text, name, color) => {
  expect(readColors(text)).toEqual({ colors: [color], note: expect.stringContaining(`Took ${name} from`) });
});

test.each([
  ['#fff blu', '“blu” is not a color. Did you mean “blue”? Try #0d9488'],
  ['#12', '“#12” is not a color.'],
  ['x'.repeat(300), 'That cannot be read as colors. Try #0d9488'],
  ['bad', '“bad” is not a color. Did you mean “#bad”?'],
  ['3', '“3” is not a color.'],
  [charts(33), 'That is 33 colors, and the studio takes at most 32.'],
])('nonsense gets plain words and an example (%#)', (text, message) => {
  expect(() => readColors(text)).toThrow(message);
});

test.each([
  ['facade', 'Read as hex: #facade.'],
  ['ocean', 'Using the built-in palette “Ocean”.'],
  ['#facade', undefined],
])('a note says how %j was read, unless that is obvious', (text, note) => {
  expect(readColors(text).note).toBe(note);
});

test("a control's color gets the same advice", () => {
  expect(() => readColor('blu')).toThrow('Did you mean “blue”? Try #0d9488');
  expect(() => readColor('bad')).toThrow('Did you mean “#bad”?');
});
