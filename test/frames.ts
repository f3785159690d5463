import { expect } from 'vitest';

export const countOf = (frame) => frame.triangles.length / 3;

export const cornersOf = ({ points, triangles }, index) =>
  [0, 1, 2].map((corner) => [
    points[triangles[index * 3 + corner] * 2],
    points[triangles[index * 3 + corner] * 2 + 1],
  ]);

const signedArea = (polygon) =>
  polygon.reduce(
    (sum, [x, y], i) =>
      sum + x * polygon[(i + 1) % polygon.length][1] - polygon[(i + 1) % polygon.length][0] * y,
    0,
  ) / 2;

/** One object for each triangle. */
export const trianglesOf = (frame) =>
  Array.from({ length: countOf(frame) }, (_, index) => {
    const corners = cornersOf(frame, index);
    const [x, y] = [0, 1].map((axis) => (corners[0][axis] + corners[1][axis] + corners[2][axis]) / 3);
    return {
      corners,
      x,
      y,
      color: [...frame.colors.subarray(index * 4, index * 4 + 4)],
      id: corners.map(String).sort().join(' '),
    };
  });

/** The area of a triangle that lies in the view, by cutting it at each side in turn. */
export function areaInView(corners, { width, height }) {
  const sides = [([x]) => x, ([x]) => width - x, ([, y]) => y, ([, y]) => height - y];
  const clipped = sides.reduce(
    (polygon, depth) =>
      polygon.flatMap((from, i) => {
        const to = polygon[(i + 1) % polygon.length];
        const share = depth(from) / (depth(from) - depth(to));
        const crossing = [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
        return [
          ...(depth(from) >= 0 ? [from] : []),
          ...(depth(from) >= 0 !== depth(to) >= 0 ? [crossing] : []),
        ];
      }),
    corners,
  );
  return Math.abs(signedArea(clipped));
}

export function expectWellFormed(frame) {
  expect(frame.colors.length).toBe(countOf(frame) * 4);
  expect(frame.points.every(Number.isFinite), 'points are finite').toBe(true);
  expect(
    frame.triangles.every((vertex) => vertex < frame.points.length / 2),
    'indices are in range',
  ).toBe(true);
}

/** Triangles that all wind one way, share each edge at most once each way and add up to the view have no gap or overlap. */
export function expectValidMesh(frame) {
  expectWellFormed(frame);
  const edges = new Set();
  let covered = 0;
  let turnedOver = 0;
  for (let index = 0; index < countOf(frame); index++) {
    const corners = cornersOf(frame, index);
    if (signedArea(corners) >= 0) turnedOver++;
    covered += areaInView(corners, frame);
    for (let corner = 0; corner < 3; corner++) {
      edges.add(
        frame.triangles[index * 3 + corner] * 2 ** 24 + frame.triangles[index * 3 + ((corner + 1) % 3)],
      );
    }
  }
  expect(turnedOver, 'triangles turned over').toBe(0);
  expect(edges.size, 'distinct directed edges').toBe(frame.triangles.length);
  expect(covered / (frame.width * frame.height), 'share of the view covered').toBeCloseTo(1, 6);
}

export const maxDifference = (a, b) => Math.max(...Array.from(a, (value, i) => Math.abs(value - b[i])));

export const NO_FUZZ = { hue: 0, saturation: 0, lightness: 0, alpha: 0 };

const luminance = (color) =>
  [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => {
    const value = color[i] / 255;
    return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  }, 0);

export function contrastRatio(a, b) {
  const [dark, light] = [luminance(a), luminance(b)].sort((x, y) => x - y);
  return (light + 0.05) / (dark + 0.05);
}

/** The lowest WCAG ratio of any triangle, over the background, with a text color. */
export const leastContrast = (frame, text) =>
  Math.min(
    ...trianglesOf(frame).map(({ color }) => {
      const alpha = color[3] / 255;
      return contrastRatio(
        color.map((value, i) =>
          Math.round(value * alpha + (alpha < 1 ? frame.background[i] * (1 - alpha) : 0)),
        ),
        text,
      );
    }),
  );

/** The error that `work` throws, which must be ours. */
export function errorOf(work) {
  try {
    work();
  } catch (error) {
    expect(error.name, error.stack).toBe('TriangleKitError');
    return error;
  }
  return expect.unreachable('Nothing was thrown.');
}
