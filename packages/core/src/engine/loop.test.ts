import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BACKDROP, EFFECT_SAMPLES } from '../../../../test/effects.js';
import { MOVING_VARIANTS, PATTERNS } from '../../../../test/patterns.js';
import { floating, lowPoly, render } from '../index.js';

const VIEW = { width: 360, height: 240, pointer: { x: 150, y: 90 } };
const CELLS = [24, 16];

/**
 * What a frame shows at a grid of places, softly weighted, so that it changes smoothly with any
 * motion and does not depend on which slot a pattern keeps each triangle in.
 */
function impression({ points, triangles, colors, width, height }) {
  const sums = new Float64Array((CELLS[0] + 1) * (CELLS[1] + 1) * 4);
  for (let triangle = 0; triangle < colors.length / 4; triangle++) {
    const [a, b, c] = [0, 1, 2].map((corner) => triangles[triangle * 3 + corner] * 2);
    const area = Math.abs(
      (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
        (points[c] - points[a]) * (points[b + 1] - points[a + 1]),
    );
    const x = ((points[a] + points[b] + points[c]) / 3 / width) * CELLS[0];
    const y = ((points[a + 1] + points[b + 1] + points[c + 1]) / 3 / height) * CELLS[1];
    for (const column of [Math.floor(x), Math.floor(x) + 1]) {
      for (const row of [Math.floor(y), Math.floor(y) + 1]) {
        if (column < 0 || column > CELLS[0] || row < 0 || row > CELLS[1]) continue;
        const share = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
        const weight = (share * area * colors[triangle * 4 + 3]) / 255 / width / height;
        for (let channel = 0; channel < 4; channel++)
          sums[(row * (CELLS[0] + 1) + column) * 4 + channel] += weight * colors[triangle * 4 + channel];
      }
    }
  }
  return sums;
}

const total = (values) => values.reduce((sum, value) => sum + Math.abs(value), 0);

const STEP = 1 / 30;

/**
 * Whether the join changes the position, or the speed, far more than every other frame of the loop.
 * A few sample frames would not do: a triangle that fades or passes the pointer makes one frame differ
 * several times more than its neighbors, and that may as well happen at the join.
 */
function seamsOf(frameAt, loop) {
  function changeAround(time) {
    const [before, at, after] = [-STEP, 0, STEP].map((offset) => impression(frameAt(time + offset)));
    return {
      position: total(at.map((value, i) => value - before[i])),
      speed: total(at.map((value, i) => after[i] - 2 * value + before[i])),
    };
  }
  let seams = Object.entries(changeAround(loop));
  const others = Math.floor(loop / STEP) - 3;
  // A prime stride visits every frame, far apart at first, so that the search usually ends at once.
  for (let i = 1; i <= others && seams.length; i++) {
    const other = changeAround((2 + ((i * 1999) % others)) * STEP);
    seams = seams.filter(([kind, change]) => change > 1.5 * other[kind] + 0.05);
  }
  return seams.map(([kind]) => kind);
}

test.each([
  ['jumps', (time) => time, ['position', 'speed']],
  ['turns back', (time) => Math.sin((time * Math.PI) / 2), ['speed']],
])('the search for seams finds a motion that %s at the join', (_, warp, seams) => {
  const pattern = lowPoly({ drift: EFFECT_SAMPLES.drift });
  expect(seamsOf((time) => render(pattern, { ...VIEW, time: warp(time % 2) }), 2)).toEqual(seams);
});

describe.each(Object.entries({ ...PATTERNS, ...MOVING_VARIANTS }))('with `loop`, %s', (_, create) => {
  const cases = fc.record({
    seed: fc.nat(3),
    loop: fc.constantFrom(2, 5.5, 12, 40),
    effects: fc.subarray(Object.entries(EFFECT_SAMPLES)).map(Object.fromEntries),
    share: fc.nat(63).map((step) => step / 64),
  });

  test('repeats, and the join is a step like any other, in position and in speed', () => {
    fc.assert(
      fc.property(cases, ({ seed, loop, effects, share }) => {
        const pattern = create({ seed, loop, ...BACKDROP, ...effects });
        const frameAt = (time) => render(pattern, { ...VIEW, time });
        for (const laps of [1, -2, 4096])
          expect(isDeepStrictEqual(frameAt((share + laps) * loop), frameAt(share * loop))).toBe(true);

        // Time itself wraps, so the frames above agree whatever the motion. Its own seam would show from here on.
        // `contrast` and `halftone` scale all triangles by the most extreme one, so they jump when that one comes
        // or goes, at the join as at any other moment. Neither has a motion of its own, so they are off.
        const smooth = create({ seed, loop, ...BACKDROP, ...effects, contrast: false, halftone: false });
        const smoothAt = (time) => render(smooth, { ...VIEW, time });
        const [last, first] = [-1e-6, 0].map((time) => impression(smoothAt(time)));
        // One triangle that rounds the other way makes about 0.1, and one level over the whole picture makes 3.
        expect(total(first.map((value, i) => value - last[i]))).toBeLessThan(0.5);
        expect(seamsOf(smoothAt, loop)).toEqual([]);
      }),
      { numRuns: 10 },
    );
  });
});

test.each([
  ['drift', (loop) => lowPoly({ cellSize: 30, drift: true, loop })],
  ['floating', (loop) => floating({ loop })],
])('%s keeps about its pace in a loop of any length', (_, create) => {
  function pace(loop) {
    const steps = Array.from({ length: 20 }, (_, index) => {
      const [from, to] = [0, 0.02].map((later) =>
        render(create(loop), { ...VIEW, time: index * 0.37 + later }),
      );
      return total(from.points.map((value, i) => value - to.points[i]));
    });
    return total(steps);
  }
  for (const loop of [1, 4, 8, 15, 60])
    expect(Math.abs(pace(loop) / pace() - 1), `${loop} s`).toBeLessThan(0.25);
});
