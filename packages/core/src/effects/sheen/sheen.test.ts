import * as kit from '@triangle-kit/core';
import { presets } from '@triangle-kit/core/presets';
import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contrastRatio, errorOf, maxDifference, NO_FUZZ } from '../../../../../test/frames.js';
import { PATTERNS } from '../../../../../test/patterns.js';
import { toOklch } from '../../color/oklch.js';
import { copyFrame } from '../../frame/frame.js';
import { SHEEN_SIZE } from '../../frame/sheen.js';
import { rasterize } from '../../raster/rasterize.js';
import { shareTints } from '../../render/sheen/shared-tints.js';

const { floating, lowPoly, network, render, terrain, toSvg } = kit;
const VIEW = { width: 240, height: 160 };
const FULL = { amount: 1, edges: 1 };

const plain = (color, options) => lowPoly({ palette: [color], colorFuzz: NO_FUZZ, cellSize: 50, ...options });
const bytesOf = (pattern, moment) => rasterize(render(pattern, { ...VIEW, ...moment }), VIEW);
const meanOf = (values) => values.reduce((sum, value) => sum + value) / values.length;
const meanDifference = (a, b) => meanOf(Float32Array.from(a, (value, i) => Math.abs(value - b[i])));

/** Each distinct color of the pixels whose x and y are `wanted`. */
function colorsIn(bytes, wanted = () => true) {
  const words = new Uint32Array(bytes.buffer).filter((_, i) => wanted(i % VIEW.width, i / VIEW.width));
  return [...new Set(words)].map((word) => [0, 8, 16, 24].map((shift) => (word >> shift) & 255));
}

const leastRatio = (colors, text) => Math.min(...colors.map((color) => contrastRatio(color, text)));

/** The levels and the glints of a frame, without its tints. */
const lightOf = ({ washes }) => washes.filter((_, i) => i % SHEEN_SIZE < 3 || i % SHEEN_SIZE > 8);

test.each(Object.entries(PATTERNS))('%s gets sheen, and keeps its points and colors', (_, create) => {
  const { washes, ...rest } = render(create({ sheen: true }), VIEW);
  expect(rest).toEqual(render(create(), VIEW));
  expect(washes.every(Number.isFinite)).toBe(true);
  expect(maxDifference(rasterize({ ...rest, washes }, VIEW), rasterize(rest, VIEW))).toBeGreaterThan(5);
});

test('with no amount and no edges, the pixels are those of the flat picture', () => {
  const background = fc.constantFrom(undefined, '#123', '#f008');
  fc.assert(
    fc.property(
      fc.nat(),
      background,
      fc.constantFrom(1, 0.5),
      fc.constantFrom(0, 3),
      (seed, background, opacity, gap) => {
        const options = { seed, background, opacity, gap, cellSize: 8 + (seed % 60), variance: seed % 2 };
        // Straight colors say little where there is hardly any alpha.
        const [flat, none] = [false, { amount: 0, edges: 0 }].map((sheen) =>
          bytesOf(lowPoly({ ...options, sheen })).map((value, i, all) =>
            i % 4 < 3 ? (value * all[i | 3]) / 255 : value,
          ),
        );
        expect(maxDifference(flat, none)).toBeLessThanOrEqual(3);
      },
    ),
    { numRuns: 12 },
  );
});

test.each([
  ['fine facets', lowPoly({ cellSize: 1.5, sheen: FULL })],
  ['a regular grid', lowPoly({ cellSize: 20, variance: 0, sheen: FULL })],
  ['the pieces of a landscape', terrain({ relief: 'mountains', sheen: FULL })],
])('%s leave no pixel less than opaque', (_, pattern) => {
  expect(colorsIn(bytesOf(pattern)).filter((color) => color[3] < 255)).toEqual([]);
});

test("a landscape's sky, a network's lines and a wireframe stay as they are", () => {
  const top = (sheen) => bytesOf(terrain({ sheen })).slice(0, VIEW.width * 4 * 20);
  expect(maxDifference(top(FULL), top(false))).toBeLessThanOrEqual(1);
  expect(bytesOf(network({ faceOpacity: 0, sheen: FULL }))).toEqual(bytesOf(network({ faceOpacity: 0 })));
  expect(render(lowPoly({ fill: false, sheen: true }), VIEW).washes).toBeUndefined();
});

test.each([
  ['the top left', undefined, [-1, -1]],
  ['a light on the right', { x: '300%', y: '50%' }, [1, 0]],
  ['the pointer', { follow: 'pointer' }, [0, 1]],
])('facets are brightest toward %s', (_, light, [toX, toY]) => {
  const pattern = lowPoly({ cellSize: 20, light, sheen: true });
  const { points, triangles, washes } = render(pattern, { ...VIEW, pointer: { x: 120, y: 900 } });
  const toward = Array.from({ length: triangles.length / 3 }, (_, t) => {
    const [dark, , bright] = [0, 1, 2]
      .sort((a, b) => washes[t * SHEEN_SIZE + a] - washes[t * SHEEN_SIZE + b])
      .map((corner) => triangles[t * 3 + corner] * 2);
    return +((points[bright] - points[dark]) * toX + (points[bright + 1] - points[dark + 1]) * toY > 0);
  });
  expect(meanOf(toward)).toBeGreaterThan(0.75);
});

test('highlights slide as the mesh drifts and a low light passes over', () => {
  const pattern = lowPoly({ drift: true, light: { follow: 'pointer', height: 0 }, sheen: FULL });
  const at = (step) =>
    lightOf(render(pattern, { ...VIEW, time: step / 60, pointer: { x: step / 2, y: 80 } }));
  const steps = Array.from({ length: 300 }, (_, step) => at(step));
  expect(Math.max(...steps.slice(1).map((levels, i) => maxDifference(levels, steps[i])))).toBeLessThan(0.15);
  expect(maxDifference(steps[0], steps.at(-1))).toBeGreaterThan(0.5);
});

test('edges brighten only a few pixels', () => {
  const [without, bright] = [0, 1].map((edges) => bytesOf(plain('#246', { sheen: { edges } })));
  const gains = Array.from(bright, (value, i) => value - without[i]).filter(Boolean);
  expect(gains.length / bright.length).toBeLessThan(0.03);
  expect(gains.reduce((a, b) => Math.min(a, b))).toBeGreaterThan(0);
  expect(gains.reduce((a, b) => Math.max(a, b))).toBeGreaterThan(40);
});

test.each(['#1d4ed8', '#facc15', '#dc2626', '#16a34a'])(
  '%s keeps its color in shade and highlight',
  (color) => {
    const [[, own]] = colorsIn(bytesOf(plain(color))).map(toOklch);
    const seen = colorsIn(bytesOf(plain(color, { sheen: { edges: 0 } }))).map(toOklch);
    expect(Math.min(...seen.map(([, chroma]) => chroma))).toBeGreaterThan(own * 0.5);
  },
);

test('a pale pattern that is a translucent color on white gets highlights as well as shade', () => {
  const greens = (sheen) =>
    colorsIn(bytesOf(plain('#37f', { opacity: 0.4, background: '#fff', sheen }))).map((color) => color[1]);
  const [own] = greens(false);
  expect(Math.max(...greens({ edges: 0 }))).toBeGreaterThan(own + 20);
  expect(Math.min(...greens({ edges: 0 }))).toBeLessThan(own - 20);
});

test('a dark gradient is dithered', () => {
  const bytes = bytesOf(plain('#10131c', { cellSize: 900, sheen: { edges: 0 } }));
  const row = Array.from({ length: VIEW.width }, (_, x) => bytes[(80 * VIEW.width + x) * 4 + 2]);
  const changes = row.filter((value, x) => x && value !== row[x - 1]).length;
  expect(changes).toBeGreaterThan((Math.max(...row) - Math.min(...row)) * 5);
});

describe.each([
  ['white', [255, 255, 255], '#111', 'dark'],
  ['black', [0, 0, 0], '#eee', 'light'],
])('%s text reads on every pixel', (color, text, background, scheme) => {
  const area = { x: 60, y: 50, width: 120, height: 50, color };
  const inArea = (x, y) => x >= 60 && x < 180 && y >= 50 && y < 100;

  describe.each([
    ['facets', (options) => lowPoly({ cellSize: 30, palette: 'Spectral', ...options })],
    [
      'translucent facets',
      (options) => lowPoly({ cellSize: 30, palette: 'Spectral', opacity: 0.8, ...options }),
    ],
    ['overlaps', (options) => floating({ palette: 'Spectral', alpha: [0.3, 1], ...options })],
    ['a landscape', (options) => terrain({ relief: 'mountains', horizon: 0.2, ...options })],
  ])('of %s', (_, create) => {
    test.each([
      ['contrast', { contrast: { against: color } }, undefined],
      ['avoid', { avoid: { areas: [area] } }, inArea],
    ])('under %s', (_, options, wanted) => {
      const [flat, lit] = [false, FULL].map((sheen) => bytesOf(create({ background, ...options, sheen })));
      // Where two colors meet, a flat picture's pixel may be darker than either.
      const promised = Math.min(4.5, leastRatio(colorsIn(flat, wanted), text));
      expect(leastRatio(colorsIn(lit, wanted), text)).toBeGreaterThanOrEqual(promised - 0.02);
      expect(meanDifference(flat, lit)).toBeGreaterThan(0.5);
    });
  });

  test('of a light or dark variant', () => {
    const palette = scheme === 'dark' ? ['#fde68a', '#f9a8d4'] : ['#1e1b4b', '#4c1d95'];
    const colors = colorsIn(bytesOf(lowPoly({ palette, cellSize: 30, scheme, sheen: FULL })));
    expect(leastRatio(colors, text)).toBeGreaterThanOrEqual(5);
  });
});

test("a user's pattern gets sheen, unless it reads an option of that name", () => {
  const { points, triangles, colors } = render(lowPoly(), VIEW);
  const stages = { mesh: () => ({ points, triangles }), colors: () => colors };
  expect(render({ ...stages, options: { sheen: true } }, VIEW).washes).toBeDefined();
  const own = {
    ...stages,
    colors: (_, { options }) => colors.map(() => options.sheen),
    options: { sheen: 7 },
  };
  expect(render(own, VIEW)).toEqual(render({ ...stages, colors: () => colors.map(() => 7) }, VIEW));
});

test('a copy of a frame has sheen of its own', () => {
  const frame = render(lowPoly({ sheen: true }), VIEW);
  const copy = copyFrame(frame);
  expect(copy).toEqual(frame);
  expect(copy.washes).not.toBe(frame.washes);
});

test.each([
  [{ amount: 2 }, 'sheen.amount'],
  [{ edges: 'all' }, 'sheen.edges'],
  [0.5, 'sheen'],
])('%j is refused', (sheen, option) => {
  expect(errorOf(() => lowPoly({ sheen })).option).toBe(option);
});

describe('in SVG', () => {
  /** How much further resvg is from the rasterizer with sheen than without, in levels. */
  function lossInResvg(frame, size) {
    const options = { font: { loadSystemFonts: false }, fitTo: { mode: 'width', value: size.width } };
    const [flat, lit] = [{ ...frame, washes: undefined }, frame].map((drawn) =>
      meanDifference(new Resvg(toSvg(drawn), options).render().pixels, rasterize(drawn, size)),
    );
    return lit - flat;
  }

  test.each([
    ['facets', lowPoly({ sheen: FULL })],
    ['level edges', lowPoly({ variance: 0, cellSize: 40, dissolve: 'top', background: '#fff', sheen: FULL })],
    ['overlaps', floating({ background: '#fff', sheen: FULL })],
    ['a landscape', terrain({ relief: 'dunes', cellSize: 120, sheen: FULL })],
  ])('resvg draws %s as the rasterizer does', (_, pattern) => {
    expect(lossInResvg(render(pattern, VIEW), VIEW)).toBeLessThan(1.5);
  });

  const looks = [...presets, ...['lowPoly', 'mosaic', 'floating'].map((name) => ({ name, pattern: name }))];
  const frameOf = ({ pattern, options }, size) =>
    render(kit[pattern]({ ...options, sheen: options?.sheen ?? true }), size);

  test.each(looks)('$name is at most 3 times the size of the flat one, on a desk and on a phone', (look) => {
    for (const [width, height] of [
      [1280, 720],
      [390, 844],
    ]) {
      const frame = frameOf(look, { width, height });
      expect(toSvg(frame).length / toSvg({ ...frame, washes: undefined }).length).toBeLessThanOrEqual(3);
    }
  });

  test.each(['sorbet', 'cathedral', 'prism'])(
    '%s, which has few facets to a hue, keeps its colors',
    (name) => {
      const frame = frameOf(
        looks.find((look) => look.name === name),
        { width: 1280, height: 720 },
      );
      expect(lossInResvg(frame, { width: 320, height: 180 })).toBeLessThan(1.5);
    },
  );

  test('however freely a tint is shared, no wash gets stronger by more than a few levels', () => {
    const facet = fc.record({
      tints: fc.uint8ClampedArray({ minLength: 6, maxLength: 6 }),
      levels: fc.tuple(fc.nat(100), fc.nat(100)).map(([shade, shine]) => [-shade / 100, 0, shine / 100]),
    });
    fc.assert(
      fc.property(fc.array(facet, { minLength: 30 }), (facets) => {
        const shared = shareTints(4);
        const groups = facets.map((wash) => shared.join(wash, Array(6).fill(255)));
        const tints = shared.all();
        const gains = facets.flatMap((wash, f) =>
          Array.from(wash.tints, (own, i) => (tints[groups[f]][i] - own) * wash.levels[i < 3 ? 0 : 2]),
        );
        expect(Math.max(...gains)).toBeLessThanOrEqual(7.5);
      }),
      { numRuns: 30 },
    );
  });

  test('a picture always has the same ids, and shares none with another', () => {
    const idsOf = (options) => toSvg(render(lowPoly(options), VIEW)).match(/ id="[^"]*"/g);
    const ids = idsOf({ sheen: true });
    expect(idsOf({ sheen: true })).toEqual(ids);
    for (const change of [{ palette: 'Ocean' }, { strokeWidth: 1 }, { sheen: { amount: 1 } }])
      expect(idsOf({ sheen: true, ...change }).filter((id) => ids.includes(id))).toEqual([]);
    expect(idsOf({})).toBeNull();
  });
});
