import chroma from 'chroma-js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hashSeed } from '../mesh/noise.js';
import { paletteAround } from './palette-around.js';
import { parseColor } from './parse-color.js';
import { randomPalette } from './random-palette.js';

const around = (color) => paletteAround(parseColor(color));
const oklch = (hex) => chroma(hex).oklch();
const turn = (a, b) => Math.abs(((a - b + 540) % 360) - 180);
const anyHex = fc.nat(0xffffff).map((number) => chroma(number).hex());

/** Olive and brown are what yellow is when it is not light. */
function isMuddy(hex) {
  const [lightness, , hue] = oklch(hex);
  return hue > 70 && hue < 120 && lightness < 0.75;
}

describe('the palette around a color', () => {
  test('has the color in the middle, runs from dark to light, and keeps near its hue', () => {
    fc.assert(
      fc.property(anyHex, (hex) => {
        const palette = around(hex);
        expect(palette.join(' ')).toMatch(/^(#[\da-f]{6} ?){5}$/);
        expect(palette[2]).toBe(hex);
        const shades = palette.map(oklch);
        for (let i = 1; i < 5; i++) expect(shades[i][0]).toBeGreaterThan(shades[i - 1][0] - 0.003);
        expect(shades[4][0] - shades[0][0]).toBeGreaterThan(0.1);
        for (const [, colorfulness, hue] of shades) {
          if (colorfulness > 0.04 && shades[2][1] > 0.04) expect(turn(hue, shades[2][2])).toBeLessThan(45);
        }
      }),
      { numRuns: 500 },
    );
  });

  test.each(['#ffff00', '#fffc00', '#ffdb00', '#ffc72c', '#facc15', '#fef08a', '#ff9900', '#ccff00'])(
    '%s has no olive or brown in it',
    (hex) => expect(around(hex).filter(isMuddy)).toEqual([]),
  );

  test.each(['#000000', '#111111', '#808080', '#fafafa', '#ffffff'])(
    '%s stays gray, and is not flat',
    (hex) => {
      const palette = around(hex);
      for (const shade of palette) expect(oklch(shade)[1]).toBeLessThan(0.003);
      expect(chroma.contrast(palette[0], palette[4])).toBeGreaterThan(1.3);
    },
  );

  test('keeps the alpha', () => {
    expect(around('#e11d4880')).toEqual(around('#e11d48').map((hex) => `${hex}80`));
  });

  test('never changes', () => {
    expect(
      ['#7c3aed', '#e11d48', '#ffdb00', '#1db954', '#808000', '#0f172a', '#fff8e7'].map((hex) =>
        around(hex).join(' '),
      ),
    ).toMatchInlineSnapshot(`
      [
        "#290097 #510ecd #7c3aed #a85cff #ce87ff",
        "#700036 #a80043 #e11d48 #ff5951 #ff9b80",
        "#fb8300 #ffb010 #ffdb00 #ffe76c #fff1a4",
        "#00684c #008f58 #1db954 #72d064 #abe580",
        "#205901 #546d00 #808000 #9f9e3c #bebd68",
        "#040513 #080d1e #0f172a #233047 #3b4a64",
        "#e7ceb5 #f3e3cc #fff8e7 #fffaec #fffcf2",
      ]
    `);
  });
});

describe('a random palette', () => {
  const palettes = Array.from({ length: 500 }, (_, seed) => randomPalette(hashSeed(seed)));

  test('runs from dark to light in clear colors', () => {
    for (const palette of palettes) {
      const shades = palette.map(oklch);
      for (let i = 1; i < 5; i++) expect(shades[i][0] - shades[i - 1][0]).toBeGreaterThan(0.03);
      expect(shades[2][1]).toBeGreaterThan(0.06);
      expect(palette.filter(isMuddy)).toEqual([]);
    }
  });

  test('differs from seed to seed, all around the hue circle', () => {
    expect(new Set(palettes.map(String)).size).toBe(palettes.length);
    expect(new Set(palettes.flat().map((hex) => Math.floor(oklch(hex)[2] / 30))).size).toBe(12);
  });

  test('never changes', () => {
    expect(palettes.slice(0, 8).map((palette) => palette.join(' '))).toMatchInlineSnapshot(`
      [
        "#320667 #2f38b9 #177cca #24b5e1 #32eef9",
        "#9c32ae #9d58e1 #9585fb #96aefc #a8cffd",
        "#1b4fc0 #6763e1 #a47af3 #da97f7 #fbc2f1",
        "#052b64 #333db8 #6f5fe1 #ab88f6 #ddbafa",
        "#083048 #185a6f #288995 #3abbb5 #4cf2cb",
        "#9e83fc #93a4fc #93bffd #9dd6fd #b1eafe",
        "#ae0235 #da3702 #ed7705 #ffa923 #ffdd84",
        "#021339 #311490 #7134b1 #b553c3 #f878ca",
      ]
    `);
  });
});
