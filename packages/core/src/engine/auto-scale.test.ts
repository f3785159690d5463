import * as kit from '@triangle-kit/core';
import { presets } from '@triangle-kit/core/presets';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PATTERNS, SUNSET } from '../../../../test/patterns.js';
import { autoScale } from '../mesh/auto-scale.js';
import { rasterize } from '../raster/rasterize.js';

const { fromImage, lowPoly, network, render, terrain, toCssGradient } = kit;

const HERO = { width: 1280, height: 720 };
const CARD = { width: 226, height: 140 };
const AVATAR = { width: 48, height: 48 };
const BOXES = {
  card: CARD,
  avatar: AVATAR,
  phone: { width: 390, height: 844 },
  strip: { width: 1280, height: 120 },
};

const countOf = (frame) => frame.triangles.length / 3;
const auto = (create, options, size) => render(create({ ...options, scale: 'auto' }), size);
const between = (min, max) => fc.integer({ min, max });

/** How far a picture's pixels lie from their mean, and that mean. */
function colorsOf(frame) {
  const pixels = rasterize(frame, { width: 48, height: 48 });
  const channels = [0, 1, 2].map((channel) => [...pixels.filter((_, i) => i % 4 === channel)]);
  const meanOf = (values) => values.reduce((sum, value) => sum + value) / values.length;
  const mean = channels.map(meanOf);
  const spread = channels.map((values, i) =>
    Math.sqrt(meanOf(values.map((value) => (value - mean[i]) ** 2))),
  );
  return { mean, spread: Math.hypot(...spread) };
}

test.each(presets.map((preset) => [preset.name, preset]))('%s has its colors in any box', (_, preset) => {
  const create = kit[preset.pattern];
  const hero = colorsOf(render(create(preset.options), HERO));
  for (const [name, size] of Object.entries(BOXES)) {
    const { mean, spread } = colorsOf(auto(create, preset.options, size));
    expect.soft(spread / hero.spread, name).toBeGreaterThan(0.65);
    expect.soft(Math.hypot(...mean.map((value, i) => value - hero.mean[i])), name).toBeLessThan(60);
  }
});

describe.each(Object.entries(PATTERNS))('%s', (_, create) => {
  const options = { gap: 3, strokeColor: 'red', dissolve: 'top', reveal: { invert: true, feather: 40 } };

  test('is as written in a hero, and the same picture on a 4K screen', () => {
    const { points, ...written } = render(create(options), { width: 1280, height: 720 });
    const large = auto(create, options, { width: 3840, height: 2160 });
    expect(auto(create, options, HERO).points).toEqual(points);
    expect(large.points).toEqual(points.map((coordinate) => coordinate * 3));
    expect(large.colors).toEqual(written.colors);
  });

  test('has no more triangles in a box under 16 px than in one of 16', () => {
    const countAt = (side) => countOf(auto(create, {}, { width: side, height: side }));
    for (const side of [15, 8, 3, 1]) expect(countAt(side), `${side} px`).toBeLessThanOrEqual(countAt(16));
  });

  test('draws in a box of any shape', () => {
    const side = fc.constantFrom(1, 24, 300, 4000);
    fc.assert(
      fc.property(side, side, (width, height) => {
        const frame = auto(create, options, { width, height });
        expect(frame).toMatchObject({ width, height });
        expect(frame.points.every(Number.isFinite)).toBe(true);
      }),
      { numRuns: 8 },
    );
  });
});

test('a card has dozens to a few hundred facets and an avatar far fewer, however many the hero has', () => {
  for (const cellSize of [30, 75, 150]) {
    const [card, avatar] = [CARD, AVATAR].map((size) => countOf(auto(lowPoly, { cellSize }, size)));
    expect(card).toBeGreaterThan(36);
    expect(card).toBeLessThan(400);
    expect(avatar).toBeGreaterThan(8);
    expect(avatar).toBeLessThan(36);
  }
});

test('a landscape and a photograph have far fewer triangles on a card', () => {
  for (const create of [terrain, (options) => fromImage(SUNSET, { count: 600, ...options })])
    expect(countOf(auto(create, {}, CARD))).toBeLessThan(countOf(render(create(), CARD)) / 3);
});

test('outlines stay visible, and a finer one stays as it is', () => {
  expect(auto(lowPoly, { fill: false }, AVATAR).strokeWidth).toBeCloseTo(0.75);
  expect(auto(lowPoly, { strokeWidth: 0.2 }, AVATAR).strokeWidth).toBeCloseTo(0.2);
  expect(auto(lowPoly, {}, AVATAR).strokeWidth).toBe(0);
});

test("an address bar changes nothing in a phone's or a tablet's window", () => {
  const fitOf = (width, height) => {
    const { scale, thinness, coarsening, line, cells } = autoScale({ width, height });
    return [scale, thinness, coarsening(75), line(2), cells(16, 9)];
  };
  const window = fc.oneof(
    fc.tuple(between(320, 1280), between(260, 1400)),
    fc.tuple(fc.constant(1366), between(800, 900)),
  );
  fc.assert(
    fc.property(window, between(1, 120), ([width, height], bar) => {
      expect(fitOf(width, height + bar)).toEqual(fitOf(width, height));
    }),
  );
});

test('a resize zooms the facets no faster than it changes the box', () => {
  fc.assert(
    fc.property(between(24, 3840), between(24, 2160), fc.boolean(), (width, height, isWider) => {
      const sideIn = (view) => autoScale(view).scale * autoScale(view).coarsening(75);
      const growth =
        sideIn({ width: width + +isWider, height: height + +!isWider }) / sideIn({ width, height });
      expect(Math.abs(growth - 1) * (isWider ? width : height)).toBeLessThan(1.1);
    }),
  );
});

test("a resize leaves a network's points where they are on their paths, however long it has run", () => {
  const [before, after] = [226, 226.5].map((width) => auto(network, {}, { width, height: 140, time: 5000 }));
  const firstPoints = before.points.slice(0, 20);
  expect(Math.max(...firstPoints.map((value, i) => Math.abs(value - after.points[i])))).toBeLessThan(1);
});

test('a slanted gradient keeps its direction in a strip', () => {
  const coloring = { mode: 'linearGradient', start: { x: '46%', y: '0%' }, end: { x: '54%', y: '100%' } };
  const options = { coloring, palette: ['#000', '#fff'], colorFuzz: false, xResolution: 8 };
  const [topLeft, topRight, bottomLeft] = rasterize(auto(kit.mosaic, options, BOXES.strip), {
    width: 2,
    height: 2,
  }).filter((_, i) => i % 4 === 0);
  expect(bottomLeft - topLeft).toBeGreaterThan((topRight - topLeft) * 2);
});

test("a flow's placeholder stretches with the box, as its picture does", () => {
  expect(toCssGradient(lowPoly({ coloring: 'flow' }))).toContain('px');
  expect(toCssGradient(lowPoly({ coloring: 'flow', scale: 'auto' }))).toMatch(/^radial-gradient(?!.*px)/);
});

test("a divider's picture and placeholder have exactly its two colors along the edges", () => {
  const options = {
    palette: ['#1e1b4b'],
    background: '#fdf4e3',
    colorFuzz: false,
    cellSize: 36,
    scale: 'auto',
  };
  fc.assert(
    fc.property(between(320, 2560), between(60, 200), fc.nat(), (width, height, seed) => {
      const pattern = lowPoly({
        ...options,
        seed,
        dissolve: { toward: 'bottom', style: 'scale', scatter: 0.8 },
      });
      const { buffer } = rasterize(render(pattern, { width, height }), { width: 64, height });
      const pixels = new Uint32Array(buffer, 0, 64 * height);
      expect(new Set(pixels.subarray(0, 64))).toEqual(new Set([0xff4b1b1e]));
      expect(new Set(pixels.subarray(-64))).toEqual(new Set([0xffe3f4fd]));
      expect(toCssGradient(pattern, { width, height })).toMatch(
        /^linear-gradient\(to bottom,#1e1b4bff 0%[^)]*#fdf4e3ff \d+%\)/,
      );
    }),
    { numRuns: 12 },
  );
});

test("a dissolve's placeholder ends where the picture's does in a strip", () => {
  const pattern = lowPoly({ dissolve: { end: 0.4 }, scale: 'auto' });
  const endIn = (size) => +toCssGradient(pattern, size).match(/(\d+)%\)$/)[1];
  expect([endIn(HERO), endIn(BOXES.strip)]).toEqual([40, 54]);
});
