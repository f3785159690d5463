import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areaInView, expectValidMesh, trianglesOf } from '../../../../test/frames.js';
import { lowPoly, render } from '../index.js';

const VIEW = { width: 100, height: 100 };
const CORNER = [
  [10, 10],
  [90, 10],
  [10, 90],
];

test('points cover their hull, or with fillViewCompletely the whole view', () => {
  const hull = render(lowPoly({ points: CORNER }), VIEW);
  expect(trianglesOf(hull).map(({ corners }) => areaInView(corners, VIEW))).toEqual([3200]);

  const filled = render(lowPoly({ points: CORNER, fillViewCompletely: true }), VIEW);
  expectValidMesh(filled);
  expect([...filled.points.subarray(0, 6)]).toEqual(CORNER.flat());
});

test('points that cover the view gain none', () => {
  for (const points of [
    [
      [0, 0],
      [100, 0],
      [0, 100],
      [100, 100],
      [40, 30],
    ],
    [
      [-10, -10],
      [300, -10],
      [-10, 300],
    ],
  ]) {
    expect(render(lowPoly({ points, fillViewCompletely: true }), VIEW)).toEqual(
      render(lowPoly({ points }), VIEW),
    );
  }
});

test('any points fill any view, and still do as they drift', () => {
  const coordinate = fc.integer({ min: -20, max: 40 }).map((step) => step * 10);
  const side = fc.constantFrom(1, 100, 133.3, 300);
  fc.assert(
    fc.property(
      fc.array(fc.tuple(coordinate, coordinate), { maxLength: 12 }),
      fc.tuple(coordinate, coordinate),
      fc.record({ width: side, height: side }),
      fc.record({ drift: fc.boolean() }),
      (more, [dx, dy], view, options) => {
        const points = [...CORNER.map(([x, y]) => [x + dx, y + dy]), ...more];
        expectValidMesh(
          render(lowPoly({ ...options, points, fillViewCompletely: true }), { ...view, time: 3 }),
        );
      },
    ),
    { numRuns: 300 },
  );
});
