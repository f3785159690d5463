import { centroid, doubleArea } from '../../mesh/mesh.js';
import { clamp } from '../../mesh/noise.js';
import type { Frame } from '../../frame/frame.js';

/** The shape of a CSS gradient, without its colors. */
export interface Gradient {
  /**
   * Red, green, blue and straight alpha at each stop. `frame` may be any coloring of the triangles that were fitted.
   */
  stopsIn: (frame: Frame) => number[][];
  /** Writes the gradient as CSS, given each stop's CSS color. With no stops, it returns ''. */
  write: (stops: string[]) => string;
  /** Set if a stop blends only with its neighbors. */
  inRow?: boolean;
}

/** The style of a box that fills the picture. */
export interface CssLayer {
  /** Absent if the placeholder is a single color, as it is under `avoid`. */
  backgroundImage?: string;
  /**
   * That single color, or the fallback for a browser that lacks a function in the gradient, such as relative colors.
   */
  backgroundColor?: string;
  WebkitMaskImage?: string;
  maskImage?: string;
  maskMode?: string;
  maskComposite?: string;
}

const STOPS = 8;

/**
 * A point's position along a gradient, from 0 to 1. `u` and `v` run from 0 to 1 across a view with that aspect
 * ratio.
 */
type Along = (u: number, v: number, ratio: number) => number;

const SHAPES: [css: string, along: Along][] = [
  ['linear-gradient(to bottom right', (u, v) => (u + v) / 2],
  ['linear-gradient(to top right', (u, v) => (u + 1 - v) / 2],
  ['linear-gradient(to right', (u) => u],
  ['linear-gradient(to bottom', (_, v) => v],
  [
    'radial-gradient(circle',
    (u, v, ratio) => Math.hypot((u - 0.5) * ratio, v - 0.5) / Math.hypot(ratio / 2, 0.5),
  ],
];

/**
 * Five sums for each stop that has triangles: red, green and blue weighted by alpha and area; alpha weighted by
 * area; and area.
 */
function sumsAlong(along: Along, frame: Frame): number[][] {
  const { colors, width, height } = frame;
  const sums = Array.from({ length: STOPS }, () => [0, 0, 0, 0, 0]);
  for (let triangle = 0; triangle < colors.length / 4; triangle++) {
    const u = centroid(frame, triangle, 0) / width;
    const v = centroid(frame, triangle, 1) / height;
    const sum = sums[Math.round(clamp(along(u, v, width / height)) * (STOPS - 1))];
    const area = Math.abs(doubleArea(frame, triangle));
    const weight = area * colors[triangle * 4 + 3];
    for (let channel = 0; channel < 3; channel++) sum[channel] += colors[triangle * 4 + channel] * weight;
    sum[3] += weight;
    sum[4] += area;
  }
  return sums.filter((sum) => sum[4]);
}

/** The linear or radial gradient that best matches the triangles of `prepare(frame)`. */
export function fitGradient(frame: Frame, prepare: (frame: Frame) => Frame): Gradient {
  const prepared = prepare(frame);
  // The more the stops differ from each other, the more of the picture's variation they explain.
  const scores = SHAPES.map(([, along]) =>
    sumsAlong(along, prepared).reduce(
      (total, [red, green, blue, , area]) => total + (red ** 2 + green ** 2 + blue ** 2) / area,
      0,
    ),
  );
  const [css, along] = SHAPES[Math.max(0, scores.indexOf(Math.max(...scores)))];
  return {
    stopsIn: (other) =>
      sumsAlong(along, other === frame ? prepared : prepare(other)).map(([red, green, blue, weight, area]) =>
        [red, green, blue].map((channel) => channel / (weight || 1)).concat(weight / area),
      ),
    write: (stops) => (stops.length ? `${css},${stops[0]} 0,${stops.join()})` : ''),
    inRow: true,
  };
}
