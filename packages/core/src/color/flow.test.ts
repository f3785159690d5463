import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leastContrast, maxDifference, NO_FUZZ, trianglesOf } from '../../../../test/frames.js';
import { lowPoly, mosaic, render } from '../index.js';

const VIEW = { width: 900, height: 600 };
/** Red is then the place in the palette. */
const RAMP = { palette: ['#000', '#fff'], colorSpace: 'rgb', colorFuzz: NO_FUZZ };
const MOVING = { mode: 'flow', speed: 1 };
const seeds = fc.nat();

const inView = (frame) =>
  trianglesOf(frame).filter(({ x, y }) => x > 0 && y > 0 && x < frame.width && y < frame.height);
const meanChange = (a, b) => a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / (a.length * 0.75);

test.each([
  [360, 640],
  [390, 844],
  [1280, 720],
])('at %i by %i, nearly every seed spans most of the palette', (width, height) => {
  const narrow = Array.from({ length: 100 }, (_, seed) => {
    const frame = render(lowPoly({ ...RAMP, seed, coloring: 'flow' }), { width, height });
    const reds = inView(frame).map(({ color }) => color[0]);
    return (Math.max(...reds) - Math.min(...reds)) / 255;
  }).filter((span) => span < 0.7);
  expect(narrow.length).toBeLessThanOrEqual(1);
});

test('a larger view uncovers more of the same field', () => {
  fc.assert(
    fc.property(seeds, fc.nat(99), (seed, time) => {
      const pattern = lowPoly({ seed, coloring: MOVING });
      const large = new Map(inView(render(pattern, { ...VIEW, time })).map(({ id, color }) => [id, color]));
      const shared = inView(render(pattern, { width: 500, height: 400, time })).filter(({ id }) =>
        large.has(id),
      );
      expect(shared.length).toBeGreaterThan(40);
      expect(shared.map(({ id }) => large.get(id))).toEqual(shared.map(({ color }) => color));
    }),
    { numRuns: 10 },
  );
});

test.each([lowPoly, mosaic])(
  'only a flow with a speed moves, and it starts from the still picture',
  (create) => {
    const colorsAt = (coloring, time, loop) => render(create({ coloring, loop }), { ...VIEW, time }).colors;
    const still = colorsAt('flow', 0);
    expect([colorsAt('flow', 9), colorsAt(MOVING, 0), colorsAt(MOVING, 0, 8)]).toEqual([still, still, still]);
    expect(meanChange(colorsAt(MOVING, 9), still)).toBeGreaterThan(10);
    expect(colorsAt({ mode: 'flow', speed: 3 }, 3)).toEqual(colorsAt(MOVING, 9));
    expect([create({ coloring: 'flow' }).motion, create({ coloring: { speed: 1 } }).motion]).toEqual([
      undefined,
      undefined,
    ]);
  },
);

test('it does not flicker, however late it is', () => {
  fc.assert(
    fc.property(seeds, fc.double({ min: 0, max: 2e9, noNaN: true }), (seed, time) => {
      const [a, b] = [time, time + 1 / 60].map(
        (moment) => render(lowPoly({ seed, coloring: MOVING }), { ...VIEW, time: moment }).colors,
      );
      expect(maxDifference(a, b)).toBeLessThanOrEqual(4);
    }),
    { numRuns: 40 },
  );
});

test('in ten minutes it never comes back to its first picture', () => {
  const pattern = lowPoly({ ...RAMP, cellSize: 150, coloring: MOVING });
  const colorsAt = (time) => render(pattern, { width: 1280, height: 720, time }).colors;
  const first = colorsAt(0);
  const changes = Array.from({ length: 300 }, (_, step) => meanChange(colorsAt(6 + step * 2), first));
  expect(Math.min(...changes)).toBeGreaterThan(15);
});

test('scale sets the size of the regions, in pixels or as a share of the longer side', () => {
  const roughness = (coloring) => {
    const { colors } = render(mosaic({ ...RAMP, xResolution: 90, yResolution: 30, coloring }), VIEW);
    return meanChange(colors.subarray(8), colors);
  };
  const at = (scale, warp) => roughness({ mode: 'flow', scale, warp });
  expect(at(150) / at(450)).toBeGreaterThan(2);
  expect(at('50%')).toBe(at(450));
  expect(at(450, 3) / at(450, 0)).toBeGreaterThan(1.5);
});

test('a tile of any shape has the same colors at opposite edges, and still has several', () => {
  const sides = fc.integer({ min: 200, max: 1500 });
  fc.assert(
    fc.property(seeds, sides, sides, fc.nat(99), (seed, width, height, time) => {
      const frame = render(lowPoly({ ...RAMP, seed, tile: true, coloring: MOVING }), { width, height, time });
      const all = trianglesOf(frame);
      const twins = all.flatMap((a) =>
        all
          .filter(
            (b) =>
              Math.min(Math.hypot(b.x - a.x - width, b.y - a.y), Math.hypot(b.x - a.x, b.y - a.y - height)) <
              0.01,
          )
          .map((b) => maxDifference(a.color, b.color)),
      );
      expect(twins.length).toBeGreaterThan(3);
      expect(Math.max(...twins)).toBeLessThanOrEqual(1);
      expect(new Set(all.map(({ color }) => color[0] >> 5)).size).toBeGreaterThan(2);
    }),
    { numRuns: 15 },
  );
});

test('contrast holds as it moves', () => {
  fc.assert(
    fc.property(seeds, fc.nat(999), fc.constantFrom(0, 255), (seed, time, ink) => {
      const contrast = { against: `rgb(${ink} ${ink} ${ink})` };
      const frame = render(lowPoly({ seed, palette: 'Spectral', coloring: MOVING, contrast }), {
        ...VIEW,
        time,
      });
      expect(leastContrast(frame, [ink, ink, ink])).toBeGreaterThanOrEqual(4.5);
    }),
    { numRuns: 15 },
  );
});

test('a translucent palette and one of a single color are kept', () => {
  const colorsOf = (palette) =>
    trianglesOf(render(lowPoly({ palette, colorFuzz: NO_FUZZ, coloring: 'flow' }), VIEW)).map(
      ({ color }) => color,
    );
  expect(new Set(colorsOf(['#12345680']).map(String))).toEqual(new Set(['18,52,86,128']));
  const alphas = colorsOf(['#f000', '#f00']).map((color) => color[3]);
  expect(Math.max(...alphas) - Math.min(...alphas)).toBeGreaterThan(180);
});
