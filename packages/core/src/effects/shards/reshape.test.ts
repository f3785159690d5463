import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fakePlayer } from '../../../../../test/fake-platform.js';
import { maxDifference } from '../../../../../test/frames.js';
import { RENDER_FEATURES } from '../../features/render-features.js';
import { fromShape, lowPoly, render } from '../../index.js';
import * as transition from '../../player/morph.js';
import { rasterize } from '../../raster/rasterize.js';
import { pairShards } from './pair-shards.js';

const SIZE = { width: 120, height: 80 };
const shape = (outline, color, count) =>
  fromShape({ version: 1, ...SIZE, regions: [{ outlines: [outline], colors: [color] }] }, { count });
const SQUARE = shape([0, 0, 70, 0, 70, 80, 0, 80], '#e11d48', 60);
const ARROW = shape([50, 0, 120, 40, 50, 80], '#2563eb', 20);
const BAR = shape([0, 30, 120, 30, 120, 50, 0, 50], '#16a34a', 40);

const play = (pattern) =>
  fakePlayer(pattern, { features: { ...RENDER_FEATURES, transition }, options: { transition: 1 } });

/** The mean difference of two frames' premultiplied pixels, from 0 to 255. */
function difference(...frames) {
  const [a, b] = frames.map((frame) => rasterize(frame, SIZE));
  return a.reduce((sum, value, i) => sum + Math.abs(value * a[i | 3] - b[i] * b[i | 3]), 0) / 255 / a.length;
}

const places = fc
  .array(fc.record({ x: fc.nat(99), y: fc.nat(99) }), { maxLength: 60, size: 'max' })
  .map((list) => list.map((place, triangle) => ({ ...place, triangle })));

test('every old shard moves or leaves, every new one is filled, and only spare ones leave or arrive', () => {
  fc.assert(
    fc.property(places, places, (old, next) => {
      const pairs = pairShards(old, next);
      const ends = (end, skipped) =>
        pairs
          .filter(({ role }) => role !== skipped)
          .map((pair) => pair[end])
          .sort((a, b) => a.triangle - b.triangle);
      expect([ends('from', 'arriving'), ends('to', 'leaving')]).toEqual([old, next]);
      expect(pairs).toHaveLength(Math.max(old.length, next.length));
    }),
  );
});

test('a shape that has only shifted sends each shard along with it', () => {
  const old = Array.from({ length: 99 }, (_, i) => ({ triangle: i, x: (i * 37) % 101, y: (i * 53) % 103 }));
  const next = old.map(({ triangle, x, y }) => ({ triangle, x: x + 5, y: y - 3 })).reverse();
  expect(pairShards(old, next).filter(({ from, to }) => from.triangle !== to.triangle)).toEqual([]);
});

test.each([
  ['fewer', SQUARE, ARROW],
  ['more', ARROW, SQUARE],
])('one shape becomes the next with %s facets, in small steps and within the view', (_, from, to) => {
  const player = play(from);
  player.show(to);
  expect(difference(player.frame(), render(from, SIZE))).toBeLessThan(0.05);
  // So many frames that motion is slight from one to the next, and a jump stands out.
  player.runFrames(2, 250);
  const { shown } = player;
  expect(shown.length).toBeGreaterThan(250);
  expect(Math.max(...shown.slice(1).map((frame, i) => difference(frame, shown[i])))).toBeLessThan(
    difference(shown[0], shown.at(-1)) / 20,
  );
  expect(difference(shown.at(-3), shown.at(-1))).toBeLessThan(0.2);
  const outside = (value, i) => value < -0.01 || value > (i & 1 ? SIZE.height : SIZE.width) + 0.01;
  expect(shown.filter(({ points }) => points.some(outside))).toEqual([]);
  expect([shown.at(-1), player.statuses()]).toEqual([render(to, SIZE), ['ready', 'loading', 'ready']]);
});

test('a change during a change carries on from where the shards are', () => {
  const player = play(SQUARE);
  player.show(ARROW);
  player.runFrames(0.4);
  const before = player.shown.at(-1);
  expect(Math.min(...[SQUARE, ARROW].map((end) => difference(before, render(end, SIZE))))).toBeGreaterThan(
    20,
  );
  player.show(BAR);
  // Shards that overlap may lie in another order.
  expect(difference(player.frame(), before)).toBeLessThan(1.5);
  player.runFrames(2);
  expect(player.shown.at(-1)).toEqual(render(BAR, SIZE));
});

test('a new box does not end it, and reduced motion does', () => {
  const player = play(SQUARE);
  player.show(ARROW);
  player.setView({ width: 240 });
  expect(player.frame().width).toBe(240);
  expect(difference(player.frame(), render(SQUARE, SIZE))).toBeLessThan(0.05);
  player.setView({ reducedMotion: true });
  expect(player.shown.at(-1)).toEqual(render(ARROW, { ...SIZE, width: 240 }));
});

test('a change to another pattern is still a cross-fade', () => {
  const player = play(SQUARE);
  player.show(lowPoly());
  player.runFrames(0.5);
  expect(maxDifference(player.frame().points, render(lowPoly(), SIZE).points)).toBe(0);
});
