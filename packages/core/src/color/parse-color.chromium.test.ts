import namedColors from 'chroma-js/src/colors/w3cx11.js';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import spellings from '../../../../test/fixtures/color-spellings.json';
import { maxDifference, NO_FUZZ } from '../../../../test/frames.js';
import { lowPoly, render } from '../index.js';
import { pageColor } from '../page/page-color.js';
import { addFeatures, loadedFeatures } from '../features/loaded.js';
import { namedColor } from './named-color.js';
import { parseColor } from './parse-color.js';

test.each(spellings)('$input is drawn as Chromium reads it', ({ input, rgba }) => {
  const { colors } = render(lowPoly({ palette: [input], colorFuzz: NO_FUZZ }), { width: 9, height: 9 });
  expect(maxDifference(rgba, colors)).toBeLessThanOrEqual(1);
});

test('our parser agrees with the browser on every kind of number and unit', () => {
  const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
  const value = (full, signed = false) =>
    fc.tuple(share, fc.constantFrom(0, 1, 2, 3), fc.boolean()).map(([amount, form, negative]) => {
      const size = signed && negative ? -amount : amount;
      return [`${size * full}`, `${size * 100}%`, (size * full).toExponential(3), 'none'][form];
    });
  const hue = fc
    .tuple(share, fc.constantFrom(['', 360], ['deg', -720], ['GRAD', 400], ['rad', 7], ['turn', 2]))
    .map(([amount, [unit, full]]) => `${amount * full}${unit}`);
  const forms = {
    rgb: [value(255), value(255), value(255)],
    hsl: [hue, value(100), value(100)],
    hwb: [hue, value(100), value(100)],
    lab: [value(100), value(125, true), value(125, true)],
    lch: [value(100), value(150), hue],
    oklab: [value(1), value(0.4, true), value(0.4, true)],
    oklch: [value(1), value(0.4), hue],
  };
  const colors = fc.oneof(
    ...Object.entries(forms).map(([name, channels]) =>
      fc.tuple(...channels, value(1)).map(([a, b, c, alpha]) => `${name}(${a} ${b} ${c}/${alpha})`),
    ),
  );
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  fc.assert(
    fc.property(colors, (color) => {
      context.fillStyle = color.replace(/\/.*/, ')');
      context.fillRect(0, 0, 1, 1);
      const ours = parseColor(color);
      expect(maxDifference(ours.slice(0, 3), context.getImageData(0, 0, 1, 1).data)).toBeLessThanOrEqual(1);
      if (!color.endsWith('none)'))
        expect(Math.abs(ours[3] - pageColor(document.body, color)[3])).toBeLessThanOrEqual(1);
    }),
    { numRuns: 2000 },
  );
});

test('a page without `render` reads the same names as the table, and no others', () => {
  const names = Object.keys(namedColors).filter((name) => CSS.supports('color', name));
  expect(names).toHaveLength(148);
  const { colorNames } = loadedFeatures;
  delete loadedFeatures.colorNames;
  onTestFinished(() => addFeatures({ colorNames }));
  expect(names.map(namedColor)).toEqual(names.map((name) => namedColors[name]));
  expect(namedColor('bleu')).toBeUndefined();
});
