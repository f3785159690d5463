import * as core from '@triangle-kit/core';
import { presets } from '@triangle-kit/core/presets';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contrastRatio, errorOf, NO_FUZZ, trianglesOf } from '../../../../../test/frames.js';
import { PATTERNS } from '../../../../../test/patterns.js';
import { renderScene } from '../../engine/render-scene.js';
import { checkPattern } from '../../engine/pattern.js';
import { COLOR, MESH, stageToRedo } from '../../engine/scene.js';
import { rasterize } from '../../raster/rasterize.js';
import { hueDistance, toOklch } from '../oklch.js';
import { parseColor } from '../parse-color.js';

const { lowPoly, render } = core;
const VIEW = { width: 300, height: 200 };
const TEAL = '#0d9488';
const YELLOWS = ['#f59e0b', '#facc15', '#ffee00', '#84cc16'];

const lchOf = (css) => toOklch(parseColor(css));
const hexes = fc.integer({ min: 0, max: 0xffffff }).map((bits) => `#${bits.toString(16).padStart(6, '0')}`);
const palettes = fc.array(hexes, { minLength: 1, maxLength: 5 });
const brands = hexes.filter((hex) => lchOf(hex)[1] > 0.08 && hueDistance(lchOf(hex)[2], 98) > 84);

/** Each triangle has one of the palette's colors as it is. */
const swatches = (options) =>
  trianglesOf(render(lowPoly({ coloring: 'random', colorFuzz: NO_FUZZ, ...options }), VIEW)).map(
    ({ color }) => color,
  );

const SMALL = { width: 96, height: 60 };

/** A preset on a desktop, as the colors of a thumbnail's pixels. */
function thumbnail({ pattern, options }, more, time = 0) {
  const frame = render(core[pattern]({ ...options, ...more }), { width: 1280, height: 800, time });
  const bytes = rasterize(frame, SMALL);
  return Array.from({ length: bytes.length / 4 }, (_, i) => [...bytes.subarray(i * 4, i * 4 + 4)]);
}

const shareOf = (items, holds) => items.filter(holds).length / items.length;
const named = (name) => presets.find((preset) => preset.name === name);
const schemeOf = ({ text }) => (lchOf(text)[0] > 0.6 ? 'dark' : 'light');

describe('brand', () => {
  test("each color keeps its lightness and alpha, and takes a hue near the brand's", () => {
    fc.assert(
      fc.property(palettes, brands, fc.constantFrom('', '80'), (colors, brand, alpha) => {
        const palette = colors.map((hex) => hex + alpha);
        const before = swatches({ palette });
        swatches({ palette, brand }).forEach((color, i) => {
          const [lightness, chroma, hue] = toOklch(color);
          // A pure blue has the luminance of a gray that is 0.04 darker, and a pure green of one 0.04 lighter.
          // Below 0.2, one step of a byte is worth several hundredths.
          if (lightness > 0.2) expect(Math.abs(lightness - toOklch(before[i])[0])).toBeLessThan(0.09);
          if (chroma > 0.05 && lightness > 0.2) expect(hueDistance(hue, lchOf(brand)[2])).toBeLessThan(30);
          expect(color[3]).toBe(before[i][3]);
        });
      }),
    );
  });

  test('text that read on a color still does', () => {
    const sides = fc.constantFrom(['#000', [255, 255, 255]], ['#fff', [23, 23, 23]]);
    fc.assert(
      fc.property(palettes, hexes, sides, (palette, brand, [background, text]) => {
        const before = swatches({ palette, background });
        swatches({ palette, background, brand }).forEach((color, i) => {
          // Rounding to bytes costs up to 0.05.
          if (contrastRatio(before[i], text) >= 4.6)
            expect(contrastRatio(color, text)).toBeGreaterThanOrEqual(4.5);
        });
      }),
    );
  });

  // A shape stands in front of its background, and its `brand` is the color of its stone alone.
  const { fromShape: _fromShape, ...backgrounds } = PATTERNS;
  test.each(Object.entries(backgrounds))('it reaches all of %s', (_, pattern) => {
    const options = {
      background: '#301050',
      strokeColor: '#c03070',
      light: { color: '#ff9090' },
      brand: TEAL,
    };
    const frame = render(pattern(options), VIEW);
    const strokes = trianglesOf({ ...frame, colors: frame.strokeColors });
    const colors = [frame.background, ...[...trianglesOf(frame), ...strokes].map(({ color }) => color)];
    const colored = colors
      .filter((color) => color[3])
      .map(toOklch)
      .filter(([, chroma]) => chroma > 0.03);
    expect(colored.length).toBeGreaterThan(20);
    expect(colored.filter(([, , hue]) => hueDistance(hue, lchOf(TEAL)[2]) > 45)).toEqual([]);
  });

  test.each(['#000', '#fff', 'gray'])('%s gives a neutral picture', (brand) => {
    for (const name of ['nebula', 'sahara', 'sapphire'])
      expect(thumbnail(named(name), { brand }).filter((color) => toOklch(color)[1] > 0.01)).toEqual([]);
  });

  test.each(YELLOWS)('%s stays itself, and turns neither brown nor olive', (brand) => {
    const isOwn = ([lightness, chroma, hue]) =>
      lightness > 0.7 && chroma > 0.08 && hueDistance(hue, lchOf(brand)[2]) < 25;
    const isMud = ([lightness, chroma, hue]) => lightness < 0.6 && chroma > 0.05 && hue > 45 && hue < 120;
    for (const name of ['ember', 'shatter', 'quilt', 'spectrum']) {
      const [light, dark] = ['light', 'dark'].map((scheme) =>
        thumbnail(named(name), { brand, scheme }).map(toOklch),
      );
      expect(shareOf(light, isMud), name).toBe(0);
      // On black, a color fades out by way of its darker self.
      expect(shareOf(dark, isMud), name).toBeLessThan(0.15);
      expect(Math.min(shareOf(light, isOwn), shareOf(dark, isOwn)), name).toBeGreaterThan(0.03);
    }
  });

  test('two colors are both there, and the way between them avoids yellow', () => {
    const brand = ['#dc2626', '#0d9488'];
    const hues = swatches({ palette: 'Spectral', brand })
      .map(toOklch)
      .filter(([, chroma]) => chroma > 0.03)
      .map(([, , hue]) => hue);
    for (const end of brand) expect(hues.some((hue) => hueDistance(hue, lchOf(end)[2]) < 10)).toBe(true);
    expect(hues.filter((hue) => hue > 40 && hue < 170)).toEqual([]);
  });

  test('shadows keep the hue and gain chroma on a light variant', () => {
    const facets = thumbnail(named('sapphire'), { brand: '#dc2626', scheme: 'light' })
      .map(toOklch)
      .sort((a, b) => a[0] - b[0]);
    const [darkest, middling] = [facets[0], facets[facets.length >> 1]];
    expect(darkest[1]).toBeGreaterThan(middling[1]);
    expect(hueDistance(darkest[2], lchOf('#dc2626')[2])).toBeLessThan(30);
  });

  const hueFor = (brand, seed) => toOklch(swatches({ palette: ['#8060c0'], brand, seed })[0])[2];
  const SEEDS = Array.from({ length: 240 }, (_, seed) => seed);

  test('the seed moves the hue only with `vary`, and within the family', () => {
    expect(hueFor(TEAL, 1)).toBe(hueFor(TEAL, 2));
    const hues = SEEDS.slice(0, 24).map((seed) => hueFor({ color: TEAL, vary: 1 }, seed));
    expect(Math.max(...hues) - Math.min(...hues)).toBeGreaterThan(30);
    expect(hues.filter((hue) => hueDistance(hue, lchOf(TEAL)[2]) > 45)).toEqual([]);
  });

  test('"random" goes evenly round the wheel', () => {
    const counts = Array(6).fill(0);
    for (const seed of SEEDS) counts[Math.floor(hueFor('random', seed) / 60)]++;
    // 40 each, with a standard deviation of 6.
    for (const count of counts) expect(Math.abs(count - 40)).toBeLessThan(20);
  });

  test("a photograph's hue depends on its lightness alone", () => {
    const colors = trianglesOf(render(PATTERNS.fromImage({ brand: ['navy', 'hotpink'] }), VIEW)).map(
      ({ color }) => toOklch(color),
    );
    const hues = colors.sort((a, b) => a[0] - b[0]).map(([, , hue]) => hue);
    expect(hues.at(-1) - hues[0]).toBeGreaterThan(60);
    expect(hues.filter((hue, i) => hue < hues[i - 1] - 3)).toEqual([]);
  });

  test("the text's color in `contrast` is not the pattern's", () => {
    const against = '#ffd0d0';
    for (const color of swatches({ brand: TEAL, scheme: 'light', contrast: { against } }))
      expect(contrastRatio(color, parseColor(against))).toBeGreaterThanOrEqual(4.5);
  });
});

describe('scheme', () => {
  const TEXTS = { light: [23, 23, 23], dark: [250, 250, 250] };

  test.each(presets)(
    '$name is unchanged in its own scheme, and text is readable on all of its other variant',
    (preset) => {
      const own = schemeOf(preset);
      const other = own === 'dark' ? 'light' : 'dark';
      const pattern = (scheme) => core[preset.pattern]({ ...preset.options, scheme });
      expect(render(pattern(own), VIEW).colors.join()).toBe(render(pattern(), VIEW).colors.join());
      for (const time of [0, 19]) {
        const ratios = thumbnail(preset, { scheme: other }, time).map((color) =>
          contrastRatio(color, TEXTS[other]),
        );
        expect(Math.min(...ratios)).toBeGreaterThanOrEqual(4.5);
      }
    },
  );

  test.each(presets.filter(({ options }) => !options.avoid))(
    'text reads in the middle of $name under any brand',
    (preset) => {
      const isMiddle = (_, i) =>
        Math.abs((i % SMALL.width) / SMALL.width - 0.5) < 0.275 &&
        Math.abs(i / SMALL.width / SMALL.height - 0.5) < 1 / 6;
      for (const [index, brand] of ['#facc15', '#16a34a', '#dc2626'].entries()) {
        for (const scheme of ['light', 'dark']) {
          const text = scheme === schemeOf(preset) ? parseColor(preset.text) : TEXTS[scheme];
          const colors = thumbnail(preset, { brand, scheme }, index * 21).filter(isMiddle);
          expect(
            Math.min(...colors.map((color) => contrastRatio(color, text))),
            `${brand} ${scheme}`,
          ).toBeGreaterThanOrEqual(4.5);
        }
      }
    },
  );

  test('text reads on the variant of any palette', () => {
    fc.assert(
      fc.property(
        palettes,
        fc.constantFrom(['light', '#000'], ['dark', '#fff']),
        (palette, [scheme, background]) => {
          for (const color of swatches({ palette, scheme, background }))
            expect(contrastRatio(color, TEXTS[scheme])).toBeGreaterThanOrEqual(4.5);
        },
      ),
    );
  });

  test("a dark variant's background is of the pattern's hue, and nothing in it is brown", () => {
    for (const name of ['opal', 'sahara', 'citrus', 'glacier']) {
      const colors = thumbnail(named(name), { scheme: 'dark' }).map(toOklch);
      expect(
        colors.filter(([, chroma, hue]) => chroma < 0.015 || (hue > 45 && hue < 130)),
        name,
      ).toEqual([]);
    }
  });

  test("'auto' follows the text's color, and with no page keeps the original colors", () => {
    const colorsOf = (scheme, text) =>
      renderScene(lowPoly({ scheme }), VIEW, { readColor: text && (() => text) }).frame.colors.join();
    expect(colorsOf('auto', [200, 200, 200, 255])).toBe(colorsOf('dark'));
    expect(colorsOf('auto', [60, 60, 60, 255])).toBe(colorsOf('light'));
    expect(colorsOf('auto')).toBe(colorsOf(undefined));
    expect(new Set(['light', 'dark', undefined].map((scheme) => colorsOf(scheme))).size).toBe(3);
  });
});

test('both keep the mesh, and can be saved and passed back', () => {
  const pattern = lowPoly({ brand: ['red', 'blue'], scheme: 'dark' });
  expect(stageToRedo(checkPattern(lowPoly()), checkPattern(pattern))).toBe(COLOR);
  expect(core.samePattern(lowPoly(JSON.parse(JSON.stringify(pattern.options))), pattern)).toBe(true);
});

test("a user's own options by those names stay theirs", () => {
  const plain = lowPoly();
  const own = { ...plain, options: { ...plain.options, brand: 7, scheme: 'dark' } };
  expect(render(own, VIEW)).toEqual(render(plain, VIEW));
  expect(stageToRedo(checkPattern(plain), checkPattern(own))).toBe(MESH);
});

test.each([
  [{ brand: 'tael' }, 'brand'],
  [{ brand: ['red'] }, 'brand'],
  [{ brand: [255, 0, 0] }, 'brand'],
  [{ brand: ['red', 7] }, 'brand[1]'],
  [{ brand: { vary: 1 } }, 'brand.color'],
  [{ brand: { color: 'red', vary: 2 } }, 'brand.vary'],
  [{ scheme: 'night' }, 'scheme'],
])('%j is refused', (options, option) => {
  expect(errorOf(() => lowPoly(options)).option).toBe(option);
});

/** What a user's color stage on a recolored pattern gets from `read(readColor)`. */
function readInStage(read) {
  const base = lowPoly({ brand: '#facc15', scheme: 'light', background: '#111' });
  let result;
  const colors = (mesh, context) => {
    result = read(context.readColor);
    return base.colors(mesh, context);
  };
  render({ ...base, colors }, VIEW);
  return result;
}

test.each([
  ['mine', [236, 221, 148, 255]],
  ['image', [255, 221, 47, 255]],
  ['sky', [240, 228, 171, 255]],
  ['background', [254, 253, 246, 255]],
  ['strokeColor', [225, 220, 194, 255]],
  ['light.color', [222, 218, 207, 255]],
])("a user's stage that reads a color as '%s' gets the released result", (option, released) => {
  expect(readInStage((readColor) => readColor('#456', option))).toEqual(released);
});

test('a stated role decides, whatever the error label is', () => {
  expect(readInStage((readColor) => readColor('#456', 'background', 'sky'))).toEqual(
    readInStage((readColor) => readColor('#456', 'sky')),
  );
});

test('`readColor` can be passed to `map`', () => {
  expect(readInStage((readColor) => ['#456'].map(readColor)[0])).toEqual(
    readInStage((readColor) => readColor('#456', 'mine')),
  );
});
