import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { areaInView, cornersOf, countOf, NO_FUZZ } from '../../../../test/frames.js';
import { lowPoly, render } from '../index.js';
import { rasterize } from './rasterize.js';

// More than two bands high, and not a multiple of 32 either way.
const VIEW = { width: 37, height: 70 };
const RED = [255, 0, 0, 255];

function frameOf(corners, colors, rest = {}) {
  const bytes = Uint8ClampedArray.from(colors.flat());
  return {
    ...VIEW,
    points: Float32Array.from(corners.flat(2)),
    triangles: Uint32Array.from({ length: corners.length * 3 }, (_, i) => i),
    colors: bytes,
    strokeColors: bytes,
    fill: true,
    strokeWidth: 0,
    background: undefined,
    overlapping: false,
    ...rest,
  };
}

const parted = (frame) => ({
  ...frame,
  points: Float32Array.from(
    [...frame.triangles].flatMap((vertex) => [...frame.points.subarray(vertex * 2, vertex * 2 + 2)]),
  ),
  triangles: frame.triangles.map((_, i) => i),
});

const draw = (frame) => rasterize(frame, frame);
const same = (a, b) => a.every((value, i) => value === b[i]);
const wordsOf = (bytes) => new Int32Array(bytes.buffer);
const pixelOf = (bytes, x, y) => [...bytes.subarray((y * VIEW.width + x) * 4).subarray(0, 4)];

/** The most that any pixel's alpha differs from `coverageAt(x, y)`, in steps of a byte. */
function worstAlpha(bytes, coverageAt) {
  let worst = 0;
  for (let pixel = 0; pixel < bytes.length / 4; pixel++) {
    const expected = 255 * coverageAt(pixel % VIEW.width, Math.floor(pixel / VIEW.width));
    worst = Math.max(worst, Math.abs(bytes[pixel * 4 + 3] - expected));
  }
  return worst;
}

const areaInPixel = (corners, x, y) =>
  areaInView(
    corners.map(([cornerX, cornerY]) => [cornerX - x, cornerY - y]),
    { width: 1, height: 1 },
  );

const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
const near = fc.oneof(between(-20, 90), fc.constantFrom(0, 1, 32, 37, 64, 70));
const coordinate = fc.oneof({ arbitrary: near, weight: 4 }, { arbitrary: between(-1e6, 1e6), weight: 1 });
const point = fc.tuple(coordinate, coordinate);
const sliver = fc
  .tuple(point, point, between(-0.3, 0.3))
  .map(([a, b, gap]) => [a, b, [(a[0] + b[0]) / 2 + gap, (a[1] + b[1]) / 2 - gap]]);
const triangle = fc.oneof(fc.tuple(point, point, point), sliver);

describe.each([
  ['edge to edge', false],
  ['overlapping', true],
])('drawn %s', (_, overlapping) => {
  test('a triangle covers each pixel by its area there, however thin or far off it is', () => {
    fc.assert(
      fc.property(triangle, (corners) => {
        const frame = frameOf([corners], [RED], { overlapping });
        const stored = cornersOf(frame, 0);
        expect(worstAlpha(draw(frame), (x, y) => areaInPixel(stored, x, y))).toBeLessThan(3);
      }),
      { numRuns: 80 },
    );
  });

  test('a triangle with a corner that is not finite, or is not there, is left out', () => {
    const good = [
      [3, 3],
      [30, 9],
      [12, 66],
    ];
    const options = { overlapping, strokeWidth: 2 };
    const alone = draw(frameOf([good], [RED], options));
    fc.assert(
      fc.property(triangle, fc.nat(5), fc.constantFrom(NaN, Infinity, -Infinity), (corners, index, value) => {
        const frame = frameOf([corners, good], [[0, 255, 0, 255], RED], options);
        frame.points[index] = value;
        expect(same(draw(frame), alone)).toBe(true);
        frame.points[index] = 0;
        frame.triangles[index % 3] = 99;
        expect(same(draw(frame), alone)).toBe(true);
      }),
    );
  });

  test('corners of any size leave no mark beyond their triangle, nor on the next picture', () => {
    const anywhere = fc.oneof(near, fc.float({ noNaN: true, noDefaultInfinity: true }));
    const above = fc.tuple(
      anywhere,
      anywhere.map((y) => Math.min(y, 40)),
    );
    fc.assert(
      fc.property(fc.tuple(above, above, above), fc.constantFrom(0, 0.1, 6), (corners, strokeWidth) => {
        const bytes = draw(frameOf([corners], [RED], { overlapping, strokeWidth }));
        expect(bytes.subarray(44 * VIEW.width * 4).some(Boolean)).toBe(false);
        const speck = draw(
          frameOf(
            [
              [
                [0, 0],
                [1, 0],
                [0, 1],
              ],
            ],
            [RED],
            { overlapping },
          ),
        );
        expect(speck.subarray(4).some(Boolean)).toBe(false);
      }),
      { numRuns: 500 },
    );
  });

  test('translucent triangles lie over a translucent background', () => {
    const big = [
      [-99, -99],
      [300, 0],
      [0, 300],
    ];
    const frame = frameOf([big], [[255, 0, 0, 102]], { overlapping, background: [0, 0, 255, 170] });
    expect(pixelOf(draw(frame), 9, 40)).toEqual([128, 0, expect.toBeOneOf([127, 128]), 204]);
  });
});

test('a mesh of one color has no seam: moved, parted, translucent and at any scale', () => {
  fc.assert(
    fc.property(
      fc.record({
        seed: fc.nat(),
        cellSize: between(3, 60),
        grid: fc.constantFrom('rectangle', 'hexagon', 'poisson'),
        opacity: fc.constantFrom(1, 0.5, 0.2),
        drift: fc.boolean(),
      }),
      between(0.3, 3),
      (options, ratio) => {
        const pattern = lowPoly({ ...options, palette: ['#c83', '#c83'], colorFuzz: NO_FUZZ });
        const frame = render(pattern, { width: 150, height: 110, time: 3 });
        const size = { width: Math.round(150 * ratio), height: Math.round(110 * ratio) };
        for (const each of [frame, parted(frame)]) {
          expect([...new Set(wordsOf(rasterize(each, size)))]).toEqual([wordsOf(frame.colors)[0]]);
        }
      },
    ),
    { numRuns: 40 },
  );
});

test('each pixel of a mesh is the mean of its triangles, weighted by area', () => {
  const frame = render(lowPoly({ cellSize: 19, coloring: 'random', palette: 'Spectral' }), VIEW);
  const bytes = draw(frame);
  let worst = 0;
  for (let y = 25; y < 40; y++) {
    for (let x = 0; x < VIEW.width; x++) {
      const areas = Array.from({ length: countOf(frame) }, (_, i) => areaInPixel(cornersOf(frame, i), x, y));
      pixelOf(bytes, x, y).forEach((value, channel) => {
        const mean = areas.reduce((sum, area, i) => sum + area * frame.colors[i * 4 + channel], 0);
        worst = Math.max(worst, Math.abs(value - mean));
      });
    }
  }
  expect(worst).toBeLessThan(1.5);
  expect(same(draw(parted(frame)), bytes)).toBe(true);
});

test('triangles that an effect turns over or piles up stay opaque, in the mean of their colors', () => {
  const corners = [
    [-99, -99],
    [300, 0],
    [0, 300],
  ];
  const pile = Array.from({ length: 100 }, (_, i) => (i % 2 ? corners : corners.toReversed()));
  const colors = pile.map((_, i) => (i % 2 ? [200, 0, 255, 255] : [100, 60, 255, 255]));
  expect(pixelOf(draw(frameOf(pile, colors, { background: RED })), 9, 40)).toEqual([150, 30, 255, 255]);
});

test('a change to the triangles of a frame that has been drawn shows', () => {
  const frame = render(lowPoly({ cellSize: 19 }), VIEW);
  const before = draw(frame);
  frame.triangles.reverse();
  expect(same(draw(frame), before)).toBe(false);
  expect(same(draw(frame), draw(parted(frame)))).toBe(true);
});

test('a window on a tall picture has the pixels of that part of it', () => {
  const tall = render(lowPoly({ cellSize: 19 }), { width: VIEW.width, height: 900 });
  const window = draw({ ...tall, ...VIEW, points: tall.points.map((value, i) => value - (i % 2) * 411) });
  const part = draw(tall).subarray(411 * VIEW.width * 4);
  expect(window.every((value, i) => Math.abs(value - part[i]) <= 1)).toBe(true);
});

test('an outline covers what lies within half its width of a side', () => {
  const distance = (x, y, [ax, ay], [bx, by]) => {
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
    const share = Math.min(Math.max(along || 0, 0), 1);
    return Math.hypot(x - ax - (bx - ax) * share, y - ay - (by - ay) * share);
  };
  const flat = fc.tuple(point, point).map(([a, b]) => [a, b, a]);
  fc.assert(
    fc.property(fc.oneof(triangle, flat), between(0.1, 30), (corners, strokeWidth) => {
      fc.pre(new Set(corners.map(String)).size > 1);
      const frame = frameOf([corners], [[255, 0, 0, 128]], { fill: false, strokeWidth });
      const [a, b, c] = cornersOf(frame, 0);
      const bytes = draw(frame);
      // Only a pixel that the outline's border crosses may be partly covered.
      const worst = worstAlpha(bytes, (x, y) => {
        const depth =
          strokeWidth / 2 -
          Math.min(
            ...[
              [a, b],
              [b, c],
              [c, a],
            ].map((side) => distance(x + 0.5, y + 0.5, ...side)),
          );
        return Math.abs(depth) < 0.8
          ? Math.min(pixelOf(bytes, x, y)[3], 128) / 255
          : (depth > 0) * (128 / 255);
      });
      expect(worst).toBeLessThan(1);
    }),
    { numRuns: 80 },
  );
});

test('a buffer that is given is overwritten', () => {
  const bytes = new Uint8ClampedArray(VIEW.width * VIEW.height * 4).fill(9);
  expect(rasterize(frameOf([], []), VIEW, bytes)).toBe(bytes);
  expect(bytes.some(Boolean)).toBe(false);
});
