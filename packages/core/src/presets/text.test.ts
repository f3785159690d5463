import { presets } from '@triangle-kit/core/presets';
import { expect, test } from 'vitest';
import { contrastRatio } from '../../../../test/frames.js';
import { DESKTOP, PHONE, pixelsOf } from '../../../../test/presets.js';

/** Each distinct color where a hero's text goes: the middle third of the height, and 55% of the width or 340 pixels. */
function colorsBehindText(preset, moment) {
  const { width, height } = moment;
  const pixels = new Uint32Array(pixelsOf(preset, moment).buffer);
  const margin = Math.floor((width - Math.max(0.55 * width, 340)) / 2);
  const colors = new Set();
  for (let y = Math.floor(height / 3); y < (height * 2) / 3; y++) {
    for (let i = y * width + margin; i < (y + 1) * width - margin; i++)
      if (pixels[i] !== pixels[i - 1] || i === y * width + margin) colors.add(pixels[i]);
  }
  return [...colors].map((color) => [...new Uint8Array(Uint32Array.of(color).buffer)]);
}

function leastContrast(preset, moment) {
  const text = [...Buffer.from(preset.text.slice(1), 'hex')];
  return colorsBehindText(preset, moment).reduce(
    (least, color) => Math.min(least, contrastRatio(color, text)),
    Infinity,
  );
}

const MOMENTS = [PHONE, DESKTOP].flatMap((size) => [
  ...[0, 7, 19, 43, 101, 1367].map((time) => ({ ...size, time })),
  { ...size, time: 3, pointer: { x: size.width / 2, y: size.height / 2 } },
  { ...size, time: 5, pointer: { x: size.width, y: size.height } },
]);

test.each(presets)('the text of $name keeps 4.5 to 1', (preset) => {
  for (const moment of MOMENTS)
    expect(leastContrast(preset, moment), JSON.stringify(moment)).toBeGreaterThanOrEqual(4.5);
});

test.each(presets)('$name gets there by its colors, on any page', ({ options }) => {
  expect(options.background).toMatch(/^#[\da-f]{6}$/);
  expect(options).not.toHaveProperty('contrast');
});
