/** A box in the window's pixels. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Point = readonly [x: number, y: number];

const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

export const mixBoxes = (from: Box, to: Box, share: number): Box => ({
  x: mix(from.x, to.x, share),
  y: mix(from.y, to.y, share),
  width: mix(from.width, to.width, share),
  height: mix(from.height, to.height, share),
});

export const scaleBox = ({ x, y, width, height }: Box, factor: number): Box => ({
  x: x * factor,
  y: y * factor,
  width: width * factor,
  height: height * factor,
});

export const mixPoints = (from: readonly Point[], to: readonly Point[], share: number): Point[] =>
  from.map(([x, y], index) => [mix(x, to[index][0], share), mix(y, to[index][1], share)]);

export const centerOf = ({ x, y, width, height }: Box): Point => [x + width / 2, y + height / 2];

const within = (progress: number, start: number, end: number) =>
  Math.min(1, Math.max(0, (progress - start) / (end - start)));

const smooth = (share: number) => share * share * (3 - 2 * share);

/** Rescaled to start at exactly 0, where the usual formula jumps by a thousandth. */
const exponential = (share: number) => (2 ** (10 * share) - 1) / 1023;

const exponentialInOut = (share: number) =>
  share < 0.5 ? exponential(2 * share) / 2 : 1 - exponential(2 - 2 * share) / 2;

/** How far each of the three movements has come, from 0 to 1, at a progress through the whole. */
export const phasesAt = (progress: number) => ({
  shrink: smooth(within(progress, 0, 0.24)),
  float: exponentialInOut(within(progress, 0.24, 0.72)),
  unfold: smooth(within(progress, 0.72, 1)),
});

const CIRCLE_RADIUS = 60;

/** A CSS clip for a box of this size, from wide open (`closed` 0) down to a small circle (1). */
export const circleClip = ({ width, height }: Box, closed: number): string =>
  `circle(${mix(Math.hypot(width, height) / 2, CIRCLE_RADIUS, closed)}px at 50% 50%)`;

/** The same down to a polygon, in the box's own pixels. Wide open, it is grown about its middle until it holds the box. */
export function polygonClip({ width, height }: Box, points: readonly Point[], closed: number): string {
  const [middleX, middleY] = [0, 1].map(
    (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length,
  );
  const corners = [
    [0, 0],
    [width, 0],
    [0, height],
    [width, height],
  ];
  const growths = points.flatMap(([x, y], index) => {
    const [nextX, nextY] = points[(index + 1) % points.length];
    const outward = (pointX: number, pointY: number) =>
      (pointX - middleX) * (nextY - y) - (pointY - middleY) * (nextX - x);
    // The factor that carries this edge's line past each corner. An edge in line with the middle has none.
    return corners
      .map(([cornerX, cornerY]) => outward(cornerX, cornerY) / outward(x, y))
      .filter(Number.isFinite);
  });
  const growth = mix(Math.min(100, Math.max(1, ...growths)), 1, closed);
  return `polygon(${points.map(([x, y]) => `${mix(middleX, x, growth)}px ${mix(middleY, y, growth)}px`).join()})`;
}
