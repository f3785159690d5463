import chroma from 'chroma-js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrastRatio, errorOf, leastContrast, trianglesOf } from '../../../../test/frames.js';
import { PATTERNS } from '../../../../test/patterns.js';
import { lowPoly, paletteNames, render, toCssGradient } from '../index.js';

const VIEW = { width: 500, height: 300 };
const rgb = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));
const palettes = fc.oneof(
  fc.constantFrom(...paletteNames),
  fc.array(
    rgb.map((color) => `rgb(${color})`),
    { minLength: 1, maxLength: 4 },
  ),
);
const bestRatio = (text) => Math.max(contrastRatio(text, [0, 0, 0]), contrastRatio(text, [255, 255, 255]));

test('every triangle keeps the ratio, whatever the palette, text, effects and time', () => {
  const effects = fc.record({
    light: fc.boolean(),
    drift: fc.boolean(),
    shimmer: fc.constantFrom(false, { amount: 1 }),
    pointer: fc.constantFrom(false, { strength: 1 }),
  });
  fc.assert(
    fc.property(
      palettes,
      rgb,
      fc.constantFrom(undefined, 3, 7),
      effects,
      fc.nat(1000),
      (palette, text, ratio, effect, time) => {
        const draw = () =>
          render(lowPoly({ palette, ...effect, contrast: { against: `rgb(${text})`, ratio } }), {
            ...VIEW,
            time,
            pointer: { x: 400, y: 250 },
          });
        if (bestRatio(text) < (ratio ?? 4.5)) expect(errorOf(draw).message).toContain('cannot reach');
        else expect(leastContrast(draw(), text)).toBeGreaterThanOrEqual(ratio ?? 4.5);
      },
    ),
    { numRuns: 400 },
  );
});

test.each(Object.entries(PATTERNS))(
  'translucent triangles of %s are judged over the background',
  (_, create) => {
    for (const [text, background] of [
      [[255, 255, 255], '#223'],
      [[20, 20, 20], '#eef'],
    ]) {
      const frame = render(create({ opacity: 0.8, background, contrast: { against: `rgb(${text})` } }), {
        ...VIEW,
        time: 2,
      });
      expect(leastContrast(frame, text)).toBeGreaterThanOrEqual(4.5);
    }
  },
);

test('the error says why a ratio is out of reach', () => {
  const reason = (options) =>
    errorOf(() => render(lowPoly({ contrast: { against: '#fff' }, ...options }), VIEW));
  expect(reason({ opacity: 0.5 })).toMatchObject({
    option: 'contrast',
    message: expect.stringContaining('need an opaque `background`'),
  });
  expect(reason({ opacity: 0.3, background: '#fff' }).message).toContain('`background` shows through');
});

test('translucent text is judged as it appears', () => {
  for (const { color } of trianglesOf(
    render(lowPoly({ palette: 'Peach', contrast: { against: '#fff9' } }), VIEW),
  )) {
    expect(
      contrastRatio(
        color,
        color.map((value) => 153 + value * 0.4),
      ),
    ).toBeGreaterThanOrEqual(4.5);
  }
});

test.each([
  ['Peach', '#fff'],
  ['Spectral', '#fff'],
  ['Ocean', '#111'],
])('%s under %s keeps its hues and its facets', (palette, against) => {
  const [before, after] = [false, { against }].map((contrast) =>
    trianglesOf(render(lowPoly({ palette, contrast }), VIEW)).map(({ color }) => chroma(color.slice(0, 3))),
  );
  before.forEach((color, index) => {
    if (color.get('oklch.c') > 0.05)
      expect(Math.abs(((color.get('hsl.h') - after[index].get('hsl.h') + 540) % 360) - 180)).toBeLessThan(4);
  });
  // Clipping would pile triangles up at the limit.
  expect(after.filter((color) => chroma.contrast(color, against) < 4.6).length / after.length).toBeLessThan(
    0.15,
  );
  expect(new Set(after.map((color) => color.hex())).size / after.length).toBeGreaterThan(0.9);
});

test('a pattern that passes already is left alone', () => {
  expect(render(lowPoly({ palette: 'Midnight', contrast: { against: '#fff' } }), VIEW)).toEqual(
    render(lowPoly({ palette: 'Midnight' }), VIEW),
  );
});

test('the placeholder gradient keeps the ratio too, between its stops as well', () => {
  fc.assert(
    fc.property(
      palettes,
      rgb,
      fc.constantFrom('axes', 'linearGradient', 'spots'),
      (palette, text, coloring) => {
        const stops = toCssGradient(
          lowPoly({ palette, coloring, contrast: { against: `rgb(${text})` } }),
        ).match(/#\w{6}/g);
        for (const color of chroma.scale(stops).colors(60))
          expect(contrastRatio(chroma(color).rgb(), text)).toBeGreaterThanOrEqual(4.5);
      },
    ),
  );
});
