import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BACKDROP, EFFECT_SAMPLES } from '../../../../../test/effects.js';
import { areaInView, countOf, errorOf, expectWellFormed, trianglesOf } from '../../../../../test/frames.js';
import { getPalette, render, terrain, toCssGradient, triangleAt } from '../../index.js';
import { doubleArea } from '../../mesh/mesh.js';
import { random } from '../../mesh/noise.js';
import { rasterize } from '../../raster/rasterize.js';
import { flatten } from '../../frame/landscape/flatten.js';
import { renderScene } from '../../engine/render-scene.js';

const RELIEFS = ['waves', 'mountains', 'dunes'];
const VIEW = { width: 320, height: 200 };

const share = fc.nat(100).map((percent) => percent / 100);
const scenes = fc.record({
  options: fc.record({
    seed: fc.nat(),
    relief: fc.constantFrom(...RELIEFS),
    amplitude: share.map((part) => part * 3),
    cellSize: fc.integer({ min: 40, max: 400 }),
    horizon: share,
    travel: fc.constantFrom(0, 1, -3),
    parallax: share,
    drift: fc.boolean(),
    pointer: fc.option(
      fc.record({
        mode: fc.constantFrom('attract', 'repel'),
        strength: share,
        radius: fc.constantFrom(240, '100%'),
      }),
      { nil: false },
    ),
  }),
  moment: fc.record({
    width: fc.constantFrom(40, 390, 1280, 5000),
    height: fc.constantFrom(30, 200, 844, 4000),
    time: fc.nat(1e7).map((hundredths) => hundredths / 100),
    pointer: fc.record({ x: fc.integer({ min: -500, max: 6000 }), y: fc.integer({ min: -500, max: 5000 }) }),
  }),
});

/** Places all over the view, and many along its edges. */
const placesIn = ({ width, height }) =>
  Array.from({ length: 160 }, (_, i) => [
    width * ([1e-4, 1 - 1e-4][i % 8] ?? random(i, 0)),
    height * (i % 8 === 2 ? 1 - 1e-4 : random(i, 1)),
  ]);

const colorAt = (frame, x, y) => [...frame.colors.subarray(triangleAt(frame, x, y) * 4).subarray(0, 4)];

const pixelsAt = (pattern, time) => rasterize(render(pattern, { ...VIEW, time }), VIEW);

const change = (a, b) => a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length;

test('the ground fills the view below the horizon, and only its upper side is ever on top', () => {
  fc.assert(
    fc.property(scenes, ({ options, moment }) => {
      const frame = render(terrain(options), moment);
      expectWellFormed(frame);
      for (const [x, y] of placesIn(moment)) {
        const top = triangleAt(frame, x, y);
        expect(top).toBeGreaterThanOrEqual(y > options.horizon * moment.height ? frame.landscape.sky : 0);
        expect(doubleArea(frame, top)).toBeLessThan(0);
      }
    }),
    { numRuns: 40 },
  );
});

test('a flattened landscape covers the view once, with the colors that painting in order gives', () => {
  fc.assert(
    fc.property(scenes, ({ options, moment }) => {
      const frame = render(terrain(options), moment);
      const pieces = flatten(frame);
      const area = trianglesOf(pieces).reduce((sum, { corners }) => sum + areaInView(corners, frame), 0);
      expect(area / moment.width / moment.height).toBeCloseTo(1, 3);
      const places = placesIn(moment);
      expect(places.map(([x, y]) => colorAt(pieces, x, y))).toEqual(
        places.map(([x, y]) => colorAt(frame, x, y)),
      );
    }),
    { numRuns: 15 },
  );
});

test.each(['repel', 'attract'])('a pointer that %ss opens no hole', (mode) => {
  fc.assert(
    fc.property(fc.constantFrom(...RELIEFS), share, share, fc.nat(99), (relief, x, y, time) => {
      const pattern = terrain({ relief, pointer: { mode, strength: 1 } });
      const frame = render(pattern, { ...VIEW, time, pointer: { x: x * 320, y: y * 200 } });
      expect(rasterize(frame, VIEW).every((byte, i) => i % 4 < 3 || byte > 250)).toBe(true);
    }),
    { numRuns: 10 },
  );
});

test('a pointer raises the ground that it attracts, sinks what it repels, and leaves the rest', () => {
  const pointer = { x: 160, y: 150 };
  const rest = render(terrain(), VIEW);
  for (const [mode, sign] of [
    ['attract', -1],
    ['repel', 1],
  ]) {
    const { points } = render(terrain({ pointer: { mode, radius: 50 } }), { ...VIEW, pointer });
    const moves = { near: new Set(), far: new Set() };
    for (let i = 0; i < points.length; i += 2) {
      const distance = Math.hypot(rest.points[i] - pointer.x, rest.points[i + 1] - pointer.y);
      if (distance < 45 || distance > 50)
        moves[distance < 45 ? 'near' : 'far'].add(Math.sign(points[i + 1] - rest.points[i + 1]));
    }
    expect(moves).toEqual({ near: new Set([sign]), far: new Set([0]) });
  }
});

test.each(Object.entries({ ...EFFECT_SAMPLES, halftone: true, reveal: {} }))(
  'under %s, nothing jumps as the rows move on during playback',
  (name, value) => {
    const scene = renderScene(terrain({ ...BACKDROP, travel: 1, [name]: value }), { ...VIEW, time: -1e-5 });
    const before = rasterize(scene.frame, VIEW).slice();
    scene.draw(1e-5, undefined, 2e-5);
    expect(change(before, rasterize(scene.frame, VIEW))).toBeLessThan(0.01);
  },
);

test('a wireframe has the edges that are in sight, and no others', () => {
  const frame = render(
    terrain({ relief: 'mountains', cellSize: 110, fill: false, strokeColor: 'red', fog: 0 }),
    VIEW,
  );
  const size = { width: VIEW.width * 4, height: VIEW.height * 4 };
  const ink = rasterize({ ...flatten(frame), fill: false, strokeWidth: 0.25 }, size);
  const inked = (x, y) => ink[(Math.floor(y * 4) * size.width + Math.floor(x * 4)) * 4 + 3] > 0;
  const seen = [];
  const hidden = [];
  trianglesOf(frame).forEach(({ corners: [a, b], x, y }, index) => {
    const middle = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    const inView = middle[0] > 0 && middle[0] < VIEW.width && middle[1] < VIEW.height;
    if (!inView || frame.strokeColors[index * 4 + 3] < 255) return;
    const top = triangleAt(frame, middle[0] + (x - middle[0]) / 100, middle[1] + (y - middle[1]) / 100);
    (top === index ? seen : hidden).push(inked(...middle));
  });
  expect(Math.min(seen.length, hidden.length)).toBeGreaterThan(50);
  expect(seen).not.toContain(false);
  // Now and then a line that is in sight crosses the place of a hidden one.
  expect(hidden.filter(Boolean).length / hidden.length).toBeLessThan(0.2);
});

describe.each(RELIEFS)('%s', (relief) => {
  test.each([0, 0.6])('brings in new rows with no jump, in a fog of %d', (fog) => {
    // At time 0 the lattice snaps back by two rows.
    const pattern = terrain({ relief, fog, travel: 1, shimmer: true, drift: true });
    expect(change(pixelsAt(pattern, -1e-5), pixelsAt(pattern, 1e-5))).toBeLessThan(0.01);
  });

  test('moves as evenly after years as at first', () => {
    const pattern = terrain({ relief, travel: 1 });
    const [start, near, far] = [0, 0.002, 0.02].map((later) => pixelsAt(pattern, 1.8e9 + later));
    expect(change(start, near)).toBeGreaterThan(0);
    expect(change(start, far) / change(start, near)).toBeGreaterThan(6);
    expect(change(start, far) / change(start, near)).toBeLessThan(12);
  });

  test('does not depend on the moments drawn before', () => {
    const pattern = terrain({ relief, travel: 2, shimmer: true });
    const scene = renderScene(pattern, VIEW);
    for (const time of [1, 2, 9, 3, 500, 501]) scene.draw(time, undefined, 0);
    expect(scene.frame).toEqual(render(pattern, { ...VIEW, time: 501 }));
  });

  test('keeps its triangles few in a view of any size and shape', () => {
    for (const [width, height] of [
      [7680, 4320],
      [20_000, 50],
      [50, 20_000],
    ])
      expect(countOf(render(terrain({ relief }), { width, height }))).toBeLessThan(10_000);
  });
});

test('land that does not travel is still, and follows the pointer only with parallax', () => {
  const sceneOf = (options) => renderScene(terrain({ relief: 'dunes', ...options }), VIEW);
  expect([{}, { travel: 0 }, { travel: 0, drift: true }].map((options) => sceneOf(options).animated)).toEqual(
    [true, false, true],
  );
  expect([{}, { parallax: true }].map((options) => sceneOf(options).interactive)).toEqual([false, true]);
});

test('parallax shifts near ground more than far ground, away from the pointer', () => {
  const [middle, right] = [160, 320].map((x) =>
    render(terrain({ parallax: 1 }), { ...VIEW, pointer: { x, y: 100 } }),
  );
  const shiftAt = (y) => {
    const offset = middle.triangles[triangleAt(middle, 160, y) * 3] * 2;
    return right.points[offset] - middle.points[offset];
  };
  expect(shiftAt(70)).toBeLessThan(0);
  expect(shiftAt(190)).toBeLessThan(shiftAt(70) * 2);
});

test('the sky runs from top to horizon, and of the effects only opacity and contrast change it', () => {
  const skyOf = (options) => {
    const frame = render(terrain({ amplitude: 0, horizon: 0.8, sky: ['blue', 'red'], ...options }), VIEW);
    return Array.from({ length: 160 }, (_, y) => colorAt(frame, 200, y + 0.5));
  };
  const plain = skyOf({});
  expect([plain[0], plain[159]]).toEqual([
    [0, 0, 255, 255],
    [255, 0, 0, 255],
  ]);
  expect(skyOf({ shimmer: true, light: true, reveal: { style: 'scale', radius: 30 } })).toEqual(plain);
  expect(skyOf({ opacity: 0.5 })[0]).toEqual([0, 0, 255, 128]);
  expect(skyOf({ contrast: { against: 'white', ratio: 10 } })[159][0]).toBeLessThan(150);
});

test('a palette of the kit runs from dark to light, and a list of your own as it is given', () => {
  const colorsOf = (palette) => render(terrain({ palette }), VIEW).colors;
  const lightToDark = getPalette('Greens');
  expect(colorsOf('Greens')).toEqual(colorsOf([...lightToDark].reverse()));
  expect(colorsOf(lightToDark)).not.toEqual(colorsOf('Greens'));
  expect(colorsOf(lightToDark.join())).toEqual(colorsOf(lightToDark));
});

test.each(RELIEFS)('over %s, a palette with no sky lends the sky its colors', (relief) => {
  const frame = render(terrain({ relief, amplitude: 0, palette: ['#020', '#0f0'] }), VIEW);
  const [top, lower] = [1, 50].map((y) => colorAt(frame, 160, y));
  expect([top[0], top[2], lower[0], lower[2]]).toEqual([0, 0, 0, 0]);
  expect(lower[1]).toBeGreaterThan(top[1]);
});

test('a dissolve empties its side of the sky too, unless that side is the bottom', () => {
  const cornerAlpha = (dissolve) => rasterize(render(terrain({ dissolve }), VIEW), VIEW)[3];
  expect(['left', 'edges', { toward: 'top' }].map(cornerAlpha)).toEqual([0, 0, 0]);
  expect([true, 'bottom', { style: 'scale' }].map(cornerAlpha)).toEqual([255, 255, 255]);
});

test('contrast holds the picture steady while glints come and go', () => {
  const pattern = terrain({ contrast: { against: 'white' } });
  const horizons = [0, 1, 2, 3, 4].map((time) => colorAt(render(pattern, { ...VIEW, time }), 160, 45).join());
  expect(new Set(horizons).size).toBe(1);
});

test('under a clear sky, distant ground fades and keeps its color', () => {
  const frame = render(terrain({ sky: 'transparent', palette: ['red'], gloss: 0, amplitude: 0 }), VIEW);
  const [far, near] = [64, 195].map((y) => colorAt(frame, 160, y));
  expect(far.slice(0, 3)).toEqual([255, 0, 0]);
  expect(far[3]).toBeLessThan(near[3] / 2);
});

test('the placeholder has the sky above the ground', () => {
  const css = toCssGradient(terrain({ sky: 'blue', palette: ['red'], gloss: 0, fog: 0 }));
  expect(css).toMatch(/^linear-gradient\(to bottom,#0000ffff .*#ff0000ff\)$/);
});

test.each([
  [{ relief: 'hills' }, 'relief'],
  [{ sky: [] }, 'sky'],
  [{ sky: ['navy', 'bleu'] }, 'sky[1]'],
  [{ horizon: 40 }, 'horizon'],
  [{ parallax: 'yes' }, 'parallax'],
  [{ cellSize: 1 }, 'cellSize'],
])('%j is refused', (options, name) => {
  expect(errorOf(() => render(terrain(options), VIEW)).option).toBe(name);
});
