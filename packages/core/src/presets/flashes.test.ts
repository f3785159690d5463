// WCAG 2.3.1 allows three flashes a second, over at most a quarter of any 341 by 256 pixels of a 1024 by 768 screen.
// A flash is a pair of opposite changes of 10% in relative luminance, or of 20 in saturated red.
// Presets must keep well clear of that: half the change counts, and half the rate over half the area fails.
import { expect, test } from 'vitest';
import { renderScene } from '../engine/render-scene.js';
import * as kit from '../index.js';
import { presets } from '../presets.js';
import { rasterize } from '../raster/rasterize.js';

const SCREEN = { width: 1024, height: 768 };
const GRID = { width: 48, height: 36 };
const FIELD = { width: 16, height: 12 };
const RATE = 15;
const SECONDS = 2;
const MOST_CHANGES = 3;
const MOST_AREA = 0.125;

const LINEAR = Array.from({ length: 256 }, (_, byte) =>
  byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
);
/** Each gives a color's value in units of the change that counts. */
const MEASURES = [
  ([red, green, blue]) => (0.2126 * red + 0.7152 * green + 0.0722 * blue) / 0.05,
  ([red, green, blue]) => (Math.max(0, red - green - blue) * 320) / 10,
];

/** Whether values change by 1 or more, in turn up and down, too often within any second. */
function flashes(values) {
  const changes = [];
  let [low, high, direction] = [values[0], values[0], 0];
  values.forEach((value, index) => {
    [low, high] = [Math.min(low, value), Math.max(high, value)];
    const next = direction <= 0 && value - low >= 1 ? 1 : direction >= 0 && high - value >= 1 ? -1 : 0;
    if (!next) return;
    [low, high, direction] = [value, value, next];
    changes.push(index);
  });
  return changes.some((index, i) => changes[i + MOST_CHANGES] - index < RATE);
}

/** The largest share of any field of view that flashes. */
function flashingArea(pattern) {
  const scene = renderScene(pattern, SCREEN);
  if (!scene.animated) return 0;
  const frames = Array.from({ length: RATE * SECONDS }, (_, index) => {
    scene.draw(3 + index / RATE, undefined, Infinity);
    return rasterize(scene.frame, GRID);
  });
  const cells = Array.from({ length: GRID.width * GRID.height }, (_, cell) => {
    const colors = frames.map((bytes) =>
      [0, 1, 2].map((i) => (LINEAR[bytes[cell * 4 + i]] * bytes[cell * 4 + 3]) / 255),
    );
    return MEASURES.some((measure) => flashes(colors.map(measure)));
  });
  let most = 0;
  for (let top = 0; top <= GRID.height - FIELD.height; top++) {
    for (let left = 0; left <= GRID.width - FIELD.width; left++) {
      let count = 0;
      for (let y = top; y < top + FIELD.height; y++)
        for (let x = left; x < left + FIELD.width; x++) count += cells[y * GRID.width + x];
      most = Math.max(most, count);
    }
  }
  return most / FIELD.width / FIELD.height;
}

test.each(presets)('$name comes nowhere near flashing', ({ pattern, options }) => {
  expect(flashingArea(kit[pattern](options))).toBeLessThan(MOST_AREA);
});

test('a fast, strong shimmer does flash', () => {
  expect(flashingArea(kit.lowPoly({ shimmer: { amount: 1, speed: 15 } }))).toBeGreaterThan(0.25);
});
