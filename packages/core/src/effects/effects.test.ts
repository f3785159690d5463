import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectValidMesh, maxDifference, NO_FUZZ, trianglesOf } from '../../../../test/frames.js';
import { MESH_PATTERNS, PATTERNS } from '../../../../test/patterns.js';
import { lowPoly, render } from '../index.js';
import { SKY_COUNT } from '../patterns/terrain/layout.js';

const VIEW = { width: 600, height: 400 };
const GRAY = { palette: ['#808080'], colorFuzz: NO_FUZZ, cellSize: 30 };
const places = fc.record({ x: fc.integer({ min: -50, max: 650 }), y: fc.integer({ min: -50, max: 450 }) });
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

describe.each(Object.entries(PATTERNS))('on %s', (name, create) => {
  const draw = (options, moment) => render(create(options), { ...VIEW, time: 1.5, ...moment });

  test('each effect changes only what it should', () => {
    const plain = draw();
    const changes = (options) => {
      const frame = draw(options, { pointer: { x: 300, y: 200 } });
      return ['points', 'colors'].filter((part) => maxDifference(frame[part], plain[part]) > 0).join();
    };
    if (name === 'network') {
      // It has no facets to drift or light, and follows the pointer in its own way.
      expect([{ drift: true }, { light: true }].map(changes)).toEqual(['', '']);
      expect([{ shimmer: true }, { reveal: { radius: 99 } }].map(changes)).toEqual(['colors', 'colors']);
      return;
    }
    expect(
      [{ drift: true }, { pointer: { mode: 'repel' } }, { pointer: { mode: 'attract' } }].map(changes),
    ).toEqual(Array(3).fill(plain.landscape || name === 'fromShape' ? 'points,colors' : 'points'));
    expect(
      [{ shimmer: true }, { light: true }, { pointer: true }, { reveal: { radius: 99 } }].map(changes),
    ).toEqual(Array(4).fill('colors'));
    expect(draw({ pointer: true })).toEqual(plain);
  });

  test('a hard reveal shows exactly the triangles whose centroid is in the circle', () => {
    fc.assert(
      fc.property(places, fc.nat(400), fc.boolean(), fc.boolean(), (center, radius, invert, follow) => {
        const whole = draw({ drift: true });
        const all = trianglesOf(whole);
        const sky = whole.landscape ? SKY_COUNT : 0;
        const reveal = { radius, invert, feather: 0, ...(follow ? { follow: 'pointer' } : center) };
        const shown = trianglesOf(draw({ drift: true, reveal }, { pointer: center })).map(
          ({ color }) => color[3],
        );
        expect(shown).toEqual(
          all.map(({ x, y, color }, index) =>
            index < sky || Math.hypot(x - center.x, y - center.y) <= radius !== invert ? color[3] : 0,
          ),
        );
      }),
      { numRuns: 25 },
    );
  });

  test.runIf(MESH_PATTERNS.includes(name))(
    'repel and attract, with drift, turn nothing over and uncover no edge',
    () => {
      fc.assert(
        fc.property(
          fc.nat(3),
          places,
          fc.constantFrom('repel', 'attract'),
          fc.nat(900),
          fc.nat(99),
          (seed, pointer, mode, radius, time) =>
            expectValidMesh(
              draw({ seed, drift: { amount: 1 }, pointer: { mode, radius, strength: 1 } }, { pointer, time }),
            ),
        ),
        { numRuns: 50 },
      );
    },
  );
});

test('repel moves points away and attract draws them in, within the radius only', () => {
  const distances = (pointer) =>
    trianglesOf(render(lowPoly({ ...GRAY, pointer }), { ...VIEW, pointer: { x: 300, y: 200 } })).map(
      ({ x, y }) => Math.hypot(x - 300, y - 200),
    );
  const rest = distances(false);
  for (const [mode, sign] of [
    ['repel', 1],
    ['attract', -1],
  ]) {
    const moved = distances({ mode, radius: 150 }).map((distance, i) => (distance - rest[i]) * sign);
    expect(mean(moved.filter((_, i) => rest[i] < 100))).toBeGreaterThan(6);
    expect(moved.filter((change, i) => rest[i] > 190 && change)).toEqual([]);
  }
});

test('drift and shimmer are smooth in time', () => {
  const pattern = lowPoly({ drift: true, shimmer: true, light: true });
  fc.assert(
    fc.property(fc.double({ min: 0, max: 1e6, noNaN: true }), (time) => {
      const [a, b] = [time, time + 1 / 60].map((moment) => render(pattern, { ...VIEW, time: moment }));
      expect(maxDifference(a.points, b.points)).toBeLessThan(1);
      expect(maxDifference(a.colors, b.colors)).toBeLessThan(6);
    }),
  );
});

test('a light is brightest below itself, takes its color, and can follow the pointer', () => {
  const halves = (light, channel, pointer) => {
    const triangles = trianglesOf(render(lowPoly({ ...GRAY, light }), { ...VIEW, pointer }));
    return [true, false].map((left) =>
      mean(triangles.filter(({ x }) => x < 300 === left).map(({ color }) => color[channel])),
    );
  };
  const lean = (...values) => Math.sign(halves(...values)[1] - halves(...values)[0]);
  const two = [
    { x: 0, color: 'red' },
    { x: '100%', color: 'blue' },
  ];
  expect([lean(two, 0), lean(two, 2)]).toEqual([-1, 1]);
  expect(halves(two, 1)).toEqual([51, 51]);
  expect([
    lean({ x: 0, follow: 'pointer' }, 0),
    lean({ x: 0, follow: 'pointer' }, 0, { x: 600, y: 0 }),
  ]).toEqual([-1, 1]);
});

test("a flat surface follows Lambert's law", () => {
  for (const { x, y, color } of trianglesOf(
    render(lowPoly({ ...GRAY, light: { x: 0, y: 0, height: 200, depth: 0, ambient: 0 } }), VIEW),
  )) {
    expect(Math.abs(color[0] - (128 * 1.35 * 200) / Math.hypot(x, y, 200))).toBeLessThan(0.51);
  }
});

test('feather is a band inside the radius, which fades or shrinks triangles', () => {
  const draw = (style) =>
    trianglesOf(
      render(lowPoly({ ...GRAY, strokeColor: 'red', reveal: { radius: 180, feather: 80, style } }), VIEW),
    );
  const side = ({ corners: [a, b] }) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const scaled = draw('scale');
  draw('fade').forEach((faded, index) => {
    const distance = Math.hypot(faded.x - 300, faded.y - 200);
    if (distance < 100 || distance > 180) expect(faded.color[3]).toBe(distance < 100 ? 255 : 0);
    else if (distance > 110 && distance < 170) expect(faded.color[3] % 255).toBeGreaterThan(0);
    expect(side(scaled[index]) / side(faded)).toBeCloseTo(faded.color[3] / 255, 2);
  });
});

test('`effect` comes after the others and gets the time', () => {
  const seen = [];
  const effect = (frame, time) => {
    seen.push(time, frame.colors[3]);
    frame.colors[0] = 7;
  };
  expect(render(lowPoly({ opacity: 0.2, effect }), { ...VIEW, time: 3 }).colors[0]).toBe(7);
  expect(seen).toEqual([3, 51]);
});
