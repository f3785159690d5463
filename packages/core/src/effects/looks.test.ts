import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  errorOf,
  expectWellFormed,
  leastContrast,
  maxDifference,
  NO_FUZZ,
  trianglesOf,
} from '../../../../test/frames.js';
import { EFFECT_SAMPLES, EVERY_EFFECT } from '../../../../test/effects.js';
import { FACETED_PATTERNS, PATTERNS } from '../../../../test/patterns.js';
import { lowPoly, render, terrain, toSvg } from '../index.js';
import { SKY_COUNT } from '../patterns/terrain/layout.js';

const VIEW = { width: 600, height: 400 };
const draw = (options, moment) => trianglesOf(render(lowPoly(options), { ...VIEW, ...moment }));

const cross = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const sidesOf = ({ corners }) => corners.map((corner, i) => [corner, corners[(i + 1) % 3]]);
const perimeter = (triangle) => sidesOf(triangle).reduce((sum, side) => sum + distance(...side), 0);
const inradius = (triangle) => Math.abs(cross(...triangle.corners)) / perimeter(triangle);
const lightness = ({ color }) => 0.299 * color[0] + 0.587 * color[1] + 0.114 * color[2];

describe.each(FACETED_PATTERNS)('on %s', (name) => {
  /** Each triangle without the effect and with it. */
  function pairs(options, effect, view = VIEW) {
    const [whole, changed] = [{}, effect].map((more) =>
      trianglesOf(render(PATTERNS[name]({ ...options, ...more }), { ...view, time: 1.5 })),
    );
    return whole.map((triangle, index) => [triangle, changed[index]]);
  }

  test('gap moves every side in by the same distance, and hides a triangle with no room for that', () => {
    fc.assert(
      fc.property(fc.nat(9), fc.integer({ min: 1, max: 40 }), fc.nat(3), (seed, gap, strokeWidth) => {
        const inset = (gap + strokeWidth) / 2;
        const wrong = pairs({ seed, strokeWidth, drift: true }, { gap }).filter(([whole, shrunk]) => {
          if (inradius(whole) <= inset) return shrunk.color[3] || perimeter(shrunk) > 0.01;
          const inward = Math.sign(cross(...whole.corners));
          return sidesOf(whole).some(([a, b], side) =>
            sidesOf(shrunk)[side].some(
              (end) => Math.abs((cross(a, b, end) * inward) / distance(a, b) - inset) > 0.01,
            ),
          );
        });
        expect(wrong).toEqual([]);
      }),
      { numRuns: 12 },
    );
  });

  test('halftone sizes triangles in the order of their lightness, from min to max', () => {
    for (const invert of [false, true]) {
      const sizes = pairs({ light: true, halftone: { min: 1 } }, { halftone: { min: 0.2, max: 0.7, invert } })
        .sort(([a], [b]) => (lightness(a) - lightness(b)) * (invert ? -1 : 1))
        .map(([whole, shrunk]) => perimeter(shrunk) / perimeter(whole));
      expect(sizes.filter((size, i) => size < sizes[i - 1] - 1e-3)).toEqual([]);
      expect([sizes[0], sizes.at(-1)]).toEqual([expect.closeTo(0.2, 3), expect.closeTo(0.7, 3)]);
    }
  });

  const corner = (x, y) => (u, v) => Math.hypot(1 - x - u, 1 - y - v) / Math.SQRT2;
  const WAYS = {
    left: (u) => 1 - u,
    right: (u) => u,
    top: (_, v) => 1 - v,
    bottom: (_, v) => v,
    'top-left': corner(0, 0),
    'top-right': corner(1, 0),
    'bottom-left': corner(0, 1),
    'bottom-right': corner(1, 1),
    center: (u, v) => 1 - Math.hypot(u - 0.5, v - 0.5) * Math.SQRT2,
    edges: (u, v) => Math.hypot(u - 0.5, v - 0.5) * 2,
  };
  const WEIGHTS = [0, 1, 2, 3].flatMap((a) => [0, 1, 2, 3].slice(a).map((b) => [a, b - a, 3 - b]));

  test('dissolve leaves the far tenth empty and the near tenth whole', () => {
    fc.assert(
      fc.property(
        fc.nat(9),
        fc.constantFrom(...Object.keys(WAYS)),
        fc.constantFrom('fade', 'scale'),
        fc.constantFrom(undefined, 0, 1),
        (seed, toward, style, scatter) => {
          const wrong = pairs({ seed, drift: true }, { dissolve: { toward, style, scatter } }).filter(
            ([whole, left]) => {
              const shares = WEIGHTS.map((weights) =>
                WAYS[toward](
                  ...[VIEW.width, VIEW.height].map(
                    (side, axis) =>
                      weights.reduce((sum, w, i) => sum + w * whole.corners[i][axis], 0) / 3 / side,
                  ),
                ),
              );
              const [least, most] = [Math.min(...shares), Math.max(...shares)];
              if (most > 0.9) return left.color[3];
              // One that is about as long as the whole way cannot be both.
              return (
                least < 0.1 &&
                most - least < 0.45 &&
                (left.id !== whole.id || left.color[3] !== whole.color[3])
              );
            },
          );
          expect(wrong).toEqual([]);
        },
      ),
      { numRuns: 30 },
    );
  });
});

test('a vanished triangle leaves no dot of outline', () => {
  const { strokeColors } = render(lowPoly({ gap: 200, strokeColor: 'red' }), VIEW);
  expect(strokeColors.filter((alpha, i) => i % 4 === 3 && alpha)).toHaveLength(0);
});

test('halftone stretches over what is in view, and gives a flat picture the middle size', () => {
  const sizesInView = (options) => {
    const whole = draw(options);
    return draw({ ...options, halftone: { min: 0, max: 1 } })
      .map((triangle, i) => perimeter(triangle) / perimeter(whole[i]))
      .filter((_, i) => whole[i].x > 0 && whole[i].x < 600 && whole[i].y > 0 && whole[i].y < 400);
  };
  const ramp = { mode: 'linearGradient', start: { x: -900, y: 0 }, end: { x: 1500, y: 0 } };
  const base = { cellSize: 20, colorFuzz: NO_FUZZ };
  const sizes = sizesInView({ ...base, bleedX: 900, palette: ['#000', '#fff'], coloring: ramp });
  expect([Math.min(...sizes) < 0.05, Math.max(...sizes) > 0.95]).toEqual([true, true]);
  expect(sizesInView({ ...base, palette: ['#456'] }).filter((size) => Math.abs(size - 0.5) > 1e-3)).toEqual(
    [],
  );
});

// A range taken from the ground in sight would resize every facet as a crest or a glint comes and goes.
test("on a landscape, halftone's range is the palette's: not the sky's, nor that of the ground in sight", () => {
  // The farthest ground takes the color of the horizon, so that lies within the palette.
  const options = { sky: ['#fff', '#333', '#333'], palette: ['#111', '#555'], gloss: 0, fog: 0 };
  const [whole, shrunk] = [1, 0].map((min) =>
    trianglesOf(render(terrain({ ...options, halftone: { min, max: 1 } }), VIEW)).slice(SKY_COUNT),
  );
  const errors = whole.map((triangle, i) =>
    Math.abs(perimeter(shrunk[i]) / perimeter(triangle) - (lightness(triangle) - 0x11) / (0x55 - 0x11)),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-3);
});

test("under a pointer's glow, halftone swells the triangles there and no others", () => {
  const options = { cellSize: 30, halftone: true, pointer: { radius: 100 } };
  const rest = draw(options);
  const growth = draw(options, { pointer: { x: 300, y: 200 } }).map(
    (one, i) => perimeter(one) - perimeter(rest[i]),
  );
  const within = (least, most) =>
    growth.filter((_, i) => {
      const away = distance([rest[i].x, rest[i].y], [300, 200]);
      return away >= least && away < most;
    });
  expect(Math.min(...within(0, 50))).toBeGreaterThan(5);
  expect(within(120, Infinity).filter(Boolean)).toEqual([]);
});

test('dissolve thins out steadily, and without scatter in order', () => {
  const alphas = (scatter) =>
    draw({ cellSize: 20, variance: 0, dissolve: { toward: 'right', start: 0.3, end: 0.6, scatter } })
      .sort((a, b) => a.x - b.x)
      .map(({ color }) => color[3]);
  const rises = (list) => list.filter((alpha, i) => alpha > list[i - 1]).length;
  expect(new Set(alphas(0)).size).toBeGreaterThan(6);
  expect([rises(alphas(0)), rises(alphas(0.4)) > 50]).toEqual([0, true]);
});

test('shrinking leaves next to no hairlines', () => {
  const whole = draw({ cellSize: 38 }, { width: 1440, height: 900 });
  const cracks = draw(
    { cellSize: 38, dissolve: { toward: 'left', style: 'scale' } },
    { width: 1440, height: 900 },
  )
    .map((triangle, i) => inradius(whole[i]) - inradius(triangle))
    .filter((crack) => crack > 1e-3);
  expect(cracks.filter((crack) => crack < 0.9).length / cracks.length).toBeLessThan(0.01);
});

test('with drift, no triangle of a dissolve blinks', () => {
  const pattern = lowPoly({ drift: true, dissolve: { toward: 'edges', scatter: 0.6 } });
  const frames = Array.from(
    { length: 90 },
    (_, step) => render(pattern, { ...VIEW, time: step / 60 }).colors,
  );
  expect(Math.max(...frames.slice(1).map((colors, i) => maxDifference(colors, frames[i])))).toBeLessThan(24);
});

/** Values at the ends of their range, which are tried beside each effect's sample. */
const EXTREMES = {
  gap: [500],
  halftone: [{ min: 0, invert: true }],
  dissolve: ['center', { start: 0.5, end: 0.5 }],
  reveal: [{ style: 'scale', feather: 50 }],
  pointer: [true],
  opacity: [0.8],
};

const looks = fc.record({
  ...Object.fromEntries(
    Object.entries(EFFECT_SAMPLES).map(([name, sample]) => [
      name,
      fc.constantFrom(undefined, sample, ...(EXTREMES[name] ?? [])),
    ]),
  ),
  strokeWidth: fc.constantFrom(0, 2),
});

test.each(Object.keys(EFFECT_SAMPLES))(
  '%s leaves its mark on a moving flow that has every other effect',
  (name) => {
    const all = { ...EVERY_EFFECT, coloring: { mode: 'flow', speed: 1 } };
    const moment = { ...VIEW, time: 2, pointer: { x: 450, y: 300 } };
    const [without, whole] = [{ ...all, [name]: undefined }, all].map((options) => {
      const frame = render(lowPoly(options), moment);
      return [trianglesOf(frame), frame.washes?.some(Boolean)];
    });
    expect(without).not.toEqual(whole);
  },
);

test.each(['fade', 'scale'])(
  'in resvg, a dissolve by %s is whole before its start and empty past its end',
  (style) => {
    const dissolve = { toward: 'bottom', start: 0.4, end: 0.8, style };
    const svg = toSvg(render(lowPoly({ cellSize: 24, coloring: 'flow', dissolve }), VIEW));
    const { pixels } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
    const alphasOfRows = (from, to) =>
      pixels.subarray(from * VIEW.width * 4, to * VIEW.width * 4).filter((_, i) => i % 4 === 3);
    const whole = alphasOfRows(0, 158);
    expect(whole.filter((alpha) => alpha < 247).length / whole.length).toBeLessThan(0.001);
    expect(alphasOfRows(321, 400).filter(Boolean)).toHaveLength(0);
  },
);

test.each(Object.keys(PATTERNS))('on %s they combine, and contrast holds', (name) => {
  fc.assert(
    fc.property(
      looks,
      fc.constantFrom(['#fff', '#102', 255], ['#000', '#fed', 0]),
      (options, [against, background, ink]) => {
        const frame = render(PATTERNS[name]({ ...options, background, contrast: { against } }), {
          ...VIEW,
          time: 3,
          pointer: { x: 200, y: 100 },
        });
        expectWellFormed(frame);
        expect(leastContrast(frame, [ink, ink, ink])).toBeGreaterThanOrEqual(4.5);
      },
    ),
    { numRuns: 6 },
  );
});

test.each([{ gap: 2 }, { halftone: true }, { dissolve: true }])(
  'with %j, contrast refuses a backdrop that it cannot see or that fails',
  (effect) => {
    const failure = (background) =>
      errorOf(() => draw({ ...effect, background, contrast: { against: '#fff' } })).message;
    expect(failure()).toContain(`\`${Object.keys(effect)[0]}\` lets the page show through`);
    expect(failure('#eee')).toContain('`background` shows through');
  },
);

test.each([
  [{ gap: -1 }, 'gap'],
  [{ gap: '4px' }, 'gap'],
  [{ halftone: 'yes' }, 'halftone'],
  [{ halftone: { max: 2 } }, 'halftone.max'],
  [{ halftone: { min: 0.8, max: 0.2 } }, 'halftone.min'],
  [{ dissolve: 'up' }, 'dissolve'],
  [{ dissolve: 1 }, 'dissolve'],
  [{ dissolve: { towards: 'left' } }, 'dissolve.towards'],
  [{ dissolve: { start: 0.8, end: 0.2 } }, 'dissolve.start'],
  [{ coloring: { mode: 'flow', scale: 0 } }, 'coloring.scale'],
  [{ coloring: { mode: 'flow', warp: -1 } }, 'coloring.warp'],
  [{ coloring: { mode: 'flow', speed: NaN } }, 'coloring.speed'],
])('%j is an error that names %s', (options, name) => {
  expect(errorOf(() => lowPoly(options)).option).toBe(name);
});

test('a default gives way to the end of a range that was given', () => {
  const { halftone, dissolve } = lowPoly({ halftone: { min: 0.95 }, dissolve: { start: 0.95 } }).options;
  expect([halftone.max, dissolve.end]).toEqual([0.95, 1]);
});
