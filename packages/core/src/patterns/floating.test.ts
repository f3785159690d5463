import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countOf, maxDifference, trianglesOf } from '../../../../test/frames.js';
import { floating, render } from '../index.js';

const VIEW = { width: 400, height: 300 };
const WEEK = 7 * 24 * 3600;

const pointsAt = (pattern, time, size = VIEW) => render(pattern, { ...size, time }).points;

test('the closed form matches a stepped simulation', () => {
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const pattern = floating({ seed, count: 3 });
      // Measured in a view too large for anything to bounce in the first second.
      const vast = floating({ seed, count: 3, overflow: 10 });
      const [first, second] = [0, 1].map((time) => pointsAt(vast, time, { width: 3000, height: 3000 }));
      const velocities = Array.from(second, (value, i) => value - first[i]);
      fc.pre(
        velocities.every(
          (velocity, i) =>
            Math.abs(velocity * 2 - (pointsAt(vast, 2, { width: 3000, height: 3000 })[i] - first[i])) < 0.1,
        ),
      );
      expect(Math.max(...velocities.map(Math.abs))).toBeLessThanOrEqual(120.01);

      const simulated = [...pointsAt(pattern, 0)];
      for (let step = 0; step < 20 * 60; step++) {
        simulated.forEach((_, i) => {
          const side = i % 2 ? VIEW.height : VIEW.width;
          simulated[i] += velocities[i] / 60;
          const wall =
            simulated[i] < -side / 4 ? -side / 4 : simulated[i] > side * 1.25 ? side * 1.25 : undefined;
          if (wall === undefined) return;
          simulated[i] = 2 * wall - simulated[i];
          velocities[i] *= -1;
        });
      }
      expect(maxDifference(pointsAt(pattern, 20), simulated)).toBeLessThan(0.2);
    }),
    { numRuns: 20 },
  );
});

test('vertices stay in bounds, and still move smoothly, after a week', () => {
  fc.assert(
    fc.property(fc.integer(), fc.double({ min: 0, max: 1000, noNaN: true }), (seed, later) => {
      const pattern = floating({ seed });
      const points = pointsAt(pattern, WEEK + later);
      expect(points.every((value, i) => Math.abs(value / (i % 2 ? 300 : 400) - 0.5) <= 0.75)).toBe(true);
      expect(maxDifference(points, pointsAt(pattern, WEEK + later + 1 / 60))).toBeLessThanOrEqual(2.001);
    }),
  );
});

test('colors lie in their ranges, or come from the palette', () => {
  const frame = render(floating(), VIEW);
  expect(countOf(frame)).toBe(30);
  expect(
    trianglesOf(frame).filter(
      ({ color: [, green, blue, alpha] }) => green > 32 || blue > 32 || alpha < 12 || alpha > 51,
    ),
  ).toEqual([]);
  const picked = trianglesOf(render(floating({ palette: ['red', 'blue'] }), VIEW)).map(({ color }) =>
    color.slice(0, 3).join(),
  );
  expect(new Set(picked)).toEqual(new Set(['255,0,0', '0,0,255']));
});

test('`hueSpeed` is in degrees a second', () => {
  const { colors } = render(floating({ palette: ['red'], hueSpeed: 60 }), { ...VIEW, time: 2 });
  expect([...colors.subarray(0, 3)]).toEqual([0, 255, 0]);
});
