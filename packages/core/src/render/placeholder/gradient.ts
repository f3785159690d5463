import { centroid, doubleArea } from '../../mesh/mesh.js';
import { clamp } from '../../mesh/noise.js';
import type { Frame } from '../../frame/frame.js';

/** The shape of a CSS gradient, apart from its colors. */
export interface Gradient {
  /** Red, green, blue and straight alpha at each stop, for any coloring of the triangles that it was fitted to. */
  stopsIn: (frame: Frame) => number[][];
  /** The gradient in CSS, given each stop's color in CSS. With no stops, it is empty. */
  write: (stops: string[]) => string;
  /** Set if a stop blends only with its neighbors. */
  inRow?: boolean;
}

/** The style of a box that fills a picture's. */
export interface CssLayer {
  /** There is none if the picture waits to see the text, as under `avoid`, and one color stands for it. */
  backgroundImage?: string;
  /** That color, or the one that a browser shows if it lacks a function in the gradient, such as relative colors. */
  backgroundColor?: string;
  WebkitMaskImage?: string;
  maskImage?: string;
  maskMode?: string;
  maskComposite?: string;
}

const STOPS = 8;

/** How far along a gradient a place is, for `u` and `v` from 0 to 1 across a view of that aspect ratio. */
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

/** For each stop with triangles: red, green and blue weighted by alpha and area, then alpha weighted by area, then area. */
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

/** The plain gradient that comes closest to the triangles that `prepare` makes of a frame. */
export function fitGradient(frame: Frame, prepare: (frame: Frame) => Frame): Gradient {
  const prepared = prepare(frame);
  // The more the stops differ, the more of the picture they explain.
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
