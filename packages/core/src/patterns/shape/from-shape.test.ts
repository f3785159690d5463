import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import saved from '../../../../../test/fixtures/released-shapes.json';
import {
  countOf,
  errorOf,
  expectWellFormed,
  leastContrast,
  maxDifference,
  trianglesOf,
} from '../../../../../test/frames.js';
import { PLATE } from '../../../../../test/patterns.js';
import { toOklch } from '../../color/oklch.js';
import { fromShape, loadShape, render, samePattern } from '../../index.js';
import { centroid, doubleArea } from '../../mesh/mesh.js';

const VIEW = { width: 300, height: 200 };
const shapeWith = (outlines, color = '#000000') => ({
  version: 1,
  ...VIEW,
  regions: [{ outlines, colors: [color] }],
});
const SLAB = shapeWith([[0, 0, 300, 0, 300, 200, 0, 200]]);

const draw = (shape, options, moment) => render(fromShape(shape, options), { ...VIEW, ...moment });
const areasOf = (frame) => Array.from({ length: countOf(frame) }, (_, i) => -doubleArea(frame, i) / 2);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The mean lightness of the facets whose centroid passes a test. */
function lightnessWhere(frame, test) {
  const chosen = trianglesOf(frame).filter((_, i) => test(centroid(frame, i, 0), centroid(frame, i, 1)));
  return sum(chosen.map(({ color }) => toOklch(color)[0])) / chosen.length;
}
const leftOverRight = (frame) => lightnessWhere(frame, (x) => x < 40) - lightnessWhere(frame, (x) => x > 260);

test.each(saved.pictures)(
  'the released $shape gives the picture that it gave with $options',
  ({ shape, options, moment, ...was }) => {
    const { points, triangles, colors } = render(fromShape(saved.shapes[shape], options), moment);
    expect([...triangles].join()).toBe(was.triangles);
    expect(maxDifference(points, was.points.split(',').map(Number))).toBeLessThan(0.02);
    expect(maxDifference(colors, Buffer.from(was.colors, 'hex'))).toBeLessThanOrEqual(1);
  },
);

describe('the format', () => {
  test('survives JSON, is never changed, and loads on a server', async () => {
    const copy = JSON.parse(JSON.stringify(PLATE));
    expect(samePattern(fromShape(await loadShape(copy)), fromShape(PLATE))).toBe(true);
    expect(copy).toEqual(PLATE);
    const { options } = fromShape(copy, { light: true, tilt: true });
    expect(fromShape(options.shape, options).options).toEqual(options);
  });

  test.each([
    ['shape', null],
    ['shape', '/logo.svg'],
    ['shape.version', { ...PLATE, version: 2 }],
    ['shape.width', { ...PLATE, width: '300' }],
    ['shape.regions', { ...PLATE, regions: [] }],
    ['shape.regions[0].outlines', { ...PLATE, regions: [null] }],
    ['shape.regions[0].outlines[0]', shapeWith([[0, 0, 9, 9]])],
    ['shape.regions[0].outlines[0]', shapeWith([[0, 0, 9, 9, 9, NaN]])],
    ['shape.regions[0].outlines[0]', shapeWith([[0, 0, 9, 9, 9, 201]])],
    ['shape.regions[0].colors[0]', shapeWith([[0, 0, 9, 0, 9, 9]], '"><script>')],
    [
      'shape.regions[0].colors',
      { ...PLATE, regions: [{ ...PLATE.regions[0], colors: ['#000000', '#ffffff'] }] },
    ],
    ['shape', shapeWith(Array(1001).fill([0, 0, 9, 0, 9, 9]))],
  ])('names %s when it is wrong (%#)', (option, shape) => {
    expect(errorOf(() => fromShape(shape)).option).toBe(option);
  });
});

describe('the mesh', () => {
  test('fits the whole box into the view, and covers the regions exactly', () => {
    const frame = draw(PLATE, {}, { width: 600, height: 1000 });
    const ys = frame.points.filter((_, i) => i % 2);
    expect([Math.min(...ys), Math.max(...ys)]).toEqual([300, 700]);
    expect(sum(areasOf(frame))).toBeCloseTo((300 * 200 - 800) * 4, 0);
  });

  test.each([80, 400, 3000])('has about %i facets when asked', (count) => {
    expect(Math.abs(countOf(draw(SLAB, { count, sheen: false })) / count - 1)).toBeLessThan(0.2);
  });

  test('outlines that cross leave the even-odd area', () => {
    const bowTie = shapeWith([[0, 0, 300, 200, 300, 0, 0, 200]]);
    expect(sum(areasOf(draw(bowTie))) / 30_000).toBeCloseTo(1, 2);
  });

  test('outlines that run along each other are not split without end', () => {
    const outlines = [
      [100, 200, 150, 150, 100, 200, 200, 100, 200, 100, 250, 150, 150, 100],
      [300, 0, 50, 0, 200, 50, 100, 50, 200, 50, 0, 0, 300, 0],
    ];
    const frame = draw(shapeWith(outlines), { sheen: false });
    expectWellFormed(frame);
    expect(frame.points.length / 2).toBeLessThan(1500);
  });

  test('outlines that touch, cross or run over each other never throw', () => {
    // A coarse grid makes many vertices coincide or lie in a line.
    const vertex = fc.tuple(fc.nat(6), fc.nat(4)).map(([x, y]) => [x * 50, y * 50]);
    const outline = fc.array(vertex, { minLength: 3, maxLength: 9 }).map((vertices) => vertices.flat());
    const region = fc.record({
      outlines: fc.array(outline, { minLength: 1, maxLength: 2 }),
      colors: fc.constant(['#ff0000']),
    });
    fc.assert(
      fc.property(fc.array(region, { minLength: 1, maxLength: 2 }), (regions) => {
        const frame = draw({ ...SLAB, regions }, { sheen: false });
        expectWellFormed(frame);
        expect(Math.min(...areasOf(frame))).toBeGreaterThanOrEqual(0);
      }),
      { numRuns: 20 },
    );
  });
});

describe('light', () => {
  test('the bevel faces a light at the top left, unless the shape is flat or the light is elsewhere', () => {
    const flat = Math.abs(leftOverRight(draw(SLAB, { depth: 0 })));
    expect(flat).toBeLessThan(0.08);
    expect(leftOverRight(draw(SLAB))).toBeGreaterThan(flat + 0.1);
    const followed = draw(SLAB, { light: { follow: 'pointer' } }, { pointer: { x: 600, y: 100 } });
    expect(leftOverRight(followed)).toBeLessThan(-0.2);
  });

  test('no effect moves the outline or turns a facet over', () => {
    const options = {
      drift: { amount: 1 },
      shimmer: true,
      light: true,
      pointer: { mode: 'repel', strength: 1 },
    };
    const still = draw(PLATE);
    const { pinnedVertices } = fromShape(PLATE).mesh({ ...VIEW, options: fromShape(PLATE).options, seed: 0 });
    expect(pinnedVertices).toBeGreaterThan(12);
    for (const time of [0.7, 3, 8]) {
      const frame = draw(PLATE, options, { time, pointer: { x: 20, y: 30 * time } });
      expect(maxDifference(frame.points, still.points)).toBeGreaterThan(1);
      expect(frame.points.subarray(0, pinnedVertices * 2)).toEqual(
        still.points.subarray(0, pinnedVertices * 2),
      );
      expect(Math.min(...areasOf(frame))).toBeGreaterThan(0);
    }
  });

  test('`tilt` keeps the shape in the view and every facet facing up', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -99, max: 400 }),
        fc.integer({ min: -99, max: 300 }),
        fc.nat(9),
        (x, y, time) => {
          const frame = draw(
            PLATE,
            { tilt: 1, depth: 1, drift: true, sheen: false },
            { time, pointer: { x, y } },
          );
          expect(frame.points.every((value, i) => value > -0.01 && value < (i % 2 ? 200.01 : 300.01))).toBe(
            true,
          );
          expect(Math.min(...areasOf(frame))).toBeGreaterThan(0);
        },
      ),
      { numRuns: 30 },
    );
  });

  test('`tilt` turns the face toward the pointer, so the side under it recedes', () => {
    const { points } = draw(SLAB, { tilt: true }, { pointer: { x: 300, y: 100 } });
    const rest = draw(SLAB).points;
    const topOf = (x) =>
      points[rest.findIndex((value, i) => i % 2 === 0 && value === x && rest[i + 1] === 0) + 1];
    expect(topOf(300)).toBeGreaterThan(topOf(0) + 5);
  });
});

describe('colors', () => {
  const huesOf = (frame) => trianglesOf(frame).map(({ color }) => toOklch(color)[2]);

  test('black, white and gray take the same default palette', () => {
    const [black, ...others] = ['#000000', '#ffffff', '#808080'].map((color) =>
      draw(shapeWith(SLAB.regions[0].outlines, color)),
    );
    for (const other of others) expect(other.colors).toEqual(black.colors);
    expect(huesOf(black).every((hue) => hue > 270 && hue < 330)).toBe(true);
  });

  test.each([{ brand: '#10b981' }, { palette: ['#003320', '#10b981', '#c0ffe0'] }])(
    '%j recolors a logo, and its letter stays lighter',
    (options) => {
      const frame = draw(PLATE, options);
      expect(huesOf(frame).every((hue) => hue > 130 && hue < 200)).toBe(true);
      const isLetter = (x, y) => Math.abs(x - 150) + Math.abs(y - 100) < 50;
      expect(lightnessWhere(frame, isLetter)).toBeGreaterThan(
        lightnessWhere(frame, (x, y) => !isLetter(x, y)) + 0.15,
      );
    },
  );

  test("`scheme` keeps the stone off the page's color, and 'auto' does nothing without a page", () => {
    const lightnesses = (scheme) =>
      trianglesOf(draw(SLAB, { brand: '#1e1b4b', scheme })).map(({ color }) => toOklch(color)[0]);
    expect(Math.min(...lightnesses())).toBeLessThan(0.3);
    expect(Math.min(...lightnesses('dark'))).toBeGreaterThan(0.33);
    expect(lightnesses('auto')).toEqual(lightnesses());
  });

  test.each(['#ffffff', '#101018', '#777777'])(
    '`contrast` against %s holds, and leaves the relief visible',
    (against) => {
      const text = [1, 3, 5].map((at) => parseInt(against.slice(at, at + 2), 16));
      for (const brand of [undefined, '#facc15', '#1d4ed8', '#000']) {
        const frame = draw(SLAB, { brand, contrast: { against, ratio: 3 } });
        expect(leastContrast(frame, [...text, 255])).toBeGreaterThanOrEqual(3);
        expect(leftOverRight(frame)).toBeGreaterThan(0.06);
      }
    },
  );
});
