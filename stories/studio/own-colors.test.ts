import { render, samePattern } from 'triangle-kit/core';
import { presets } from 'triangle-kit/core/presets';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hexOf, swatchesOf } from './colors.js';
import { fitted, inkOf, offPage, themeFor, withOwnText, withTheme } from './fit.js';
import { groupsOf } from './groups.js';
import { designOf, patternOf, presetNamed, resolved, withOptions } from './design.js';
import { colorsNote, withColors } from './own-colors.js';
import { shuffled, withNewSeed } from './shuffle.js';

const named = (name) => designOf(presetNamed(name));
const plain = (options) => ({ ...named('nebula'), options });
const anyColor = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
const colorsOf = (design) => Buffer.from(render(patternOf(design), { width: 64, height: 40 }).colors);
const PALETTE = ['#264653', '#e9c46a', '#e76f51'];

test('any color keeps its channels and its alpha in hex', () => {
  fc.assert(
    fc.property(anyColor, fc.nat(254), (color, alpha) => {
      const translucent = color + alpha.toString(16).padStart(2, '0');
      expect([hexOf(color.toUpperCase()), hexOf(translucent)]).toEqual([color, translucent]);
    }),
  );
});

test.each([
  'Ocean',
  'random',
  '#e11d48',
  '--a: teal',
  'red red blue',
  ['gold'],
  ['#0008', 'hsl(0 100% 50%)'],
])('the swatches of the palette %j give its picture', (palette) => {
  const design = plain({ palette, seed: 7 });
  expect(colorsOf(plain({ palette: swatchesOf(design), seed: 7 }))).toEqual(colorsOf(design));
});

test.each(presets)('$name takes a brand and a palette, and then its own colors again', (preset) => {
  const design = designOf(preset);
  const inPalette = withColors(design, PALETTE);
  const pictures = [design, inPalette, withColors(inPalette, ['#0a7d32'])].map(colorsOf);
  expect(new Set(pictures.map((colors) => colors.toString('hex'))).size).toBe(3);
  expect(colorsOf(withColors(inPalette, undefined))).toEqual(pictures[0]);
});

test('one or two colors are a brand, and change nothing else', () => {
  for (const brand of ['teal', ['teal', 'gold']]) {
    const expected = patternOf(plain({ ...named('nebula').options, brand }));
    expect(samePattern(patternOf(withColors(named('nebula'), [brand].flat())), expected)).toBe(true);
  }
});

test("a palette takes the place of a coloring's own colors", () => {
  const pasted = withColors(plain({ coloring: { mode: 'linearGradient', stops: ['red', 'blue'] } }), PALETTE);
  expect(swatchesOf(pasted)).toEqual(PALETTE);
  expect(resolved(pasted).coloring).toMatchObject({ mode: 'linearGradient', stops: undefined });
  expect(colorsNote(pasted)).toBeUndefined();
});

test('a design that cannot take a whole palette says which colors it has', () => {
  expect(colorsNote(withColors(named('carbon'), PALETTE))).toContain('#e76f51 and #e9c46a');
});

test("a shuffle keeps to the user's colors, and takes any hue if there are none", () => {
  const [own, branded, pasted] = [undefined, ['teal'], PALETTE].map((colors) =>
    resolved(shuffled(withColors(named('nebula'), colors), () => 0.5)),
  );
  expect(own.brand.color).toMatch(/^#/);
  expect(branded.brand).toEqual({ color: 'teal', vary: 1 });
  expect([pasted.brand, pasted.palette, pasted.seed]).toEqual([undefined, PALETTE, 'i0000']);
});

test('colors and a theme outlast a change of preset, even to one that cannot take them whole', () => {
  const first = withTheme(withColors(named('nebula'), PALETTE), 'light');
  const last = fitted(presetNamed('opal'), fitted(presetNamed('carbon'), first));
  expect(resolved(last)).toMatchObject({ palette: PALETTE, brand: undefined, scheme: 'light' });
});

test('a preset that follows the theme is itself on a page with its own text color', () => {
  for (const preset of presets) {
    const design = fitted(preset, { options: { scheme: 'auto' } });
    expect(colorsOf(offPage(design)), preset.name).toEqual(
      colorsOf(withOptions(design, { scheme: undefined })),
    );
  }
});

test('the text turns dark when an edit makes the design light', () => {
  const light = withOptions(named('nebula'), { background: 'white', scheme: 'auto' });
  expect(themeFor(inkOf(withOwnText(light, named('nebula'))))).toBe('light');
  expect(withOwnText(withOptions(light, { cellSize: 30 }), light).text).toBe(light.text);
});

test("a forced contrast outlasts new shapes and a shuffle, and follows the theme's text", () => {
  const forced = groupsOf(named('nebula'))[0]
    .fields.find(({ label }) => label === 'Force contrast')
    .apply(true);
  const next = withTheme(shuffled(withNewSeed(forced)), 'light');
  expect(resolved(next).contrast).toMatchObject({ against: inkOf(next) });
  expect(inkOf(next)).not.toBe(inkOf(forced));
});

test('Force contrast and Follow the theme turn each other off', () => {
  const field = (design, name) => groupsOf(design)[0].fields.find(({ label }) => label === name);
  const forced = field(plain({ scheme: 'auto' }), 'Force contrast').apply(true);
  const following = field(forced, 'Follow the theme').apply(true);
  const states = [forced, following].map((design) => [!!resolved(design).contrast, resolved(design).scheme]);
  expect(states).toEqual([
    [true, undefined],
    [false, 'auto'],
  ]);
});
