import type { Rgba } from '../color/rgba.js';

/** One finished picture, as plain data that any renderer can draw. */
export interface Frame {
  width: number;
  height: number;
  /** x, y per vertex. */
  points: Float32Array;
  /** Three vertex indices per triangle. */
  triangles: Uint32Array;
  /** Red, green, blue and straight alpha per triangle, from 0 to 255, with every effect applied. */
  colors: Uint8ClampedArray;
  /** Whether the triangles are filled. */
  fill: boolean;
  /** The width of the outlines, which are drawn after all fills; 0 for none. */
  strokeWidth: number;
  /** The outlines' colors, laid out like `colors`. It is that same array unless `strokeColor` is set. */
  strokeColors: Uint8ClampedArray;
  /**
   * Set by the `sheen` option: the gradient of light on each triangle, which the kit's renderers draw over
   * `colors`. Pass it on as it is, or leave it out for flat triangles.
   */
  washes?: Float32Array;
  /** The color behind the triangles. */
  background: Rgba | undefined;
  /** Whether triangles lie on top of each other, rather than edge to edge. */
  overlapping: boolean;
  /**
   * Set by `terrain`. The triangles are ordered from far to near. Each hides everything earlier that lies below its
   * top edge, even if it is translucent or not filled. `overlapping` is set too, because painting them in order is
   * a good approximation.
   */
  landscape?: {
    /** How many triangles at the start are the sky, which is filled even without `fill` and has no outlines. */
    readonly sky: number;
  };
}

/** A frame's buffers of four bytes per triangle. Two of them may be one array. */
export const PAINTS = ['colors', 'strokeColors'] as const;

/** The names of those buffers, leaving out any that is the same array as an earlier one. */
export const paintsOf = (frame: Frame) =>
  PAINTS.filter((name) => PAINTS.find((first) => frame[first] === frame[name]) === name);

/** A frame that no later drawing will change. */
export function copyFrame(frame: Frame): Frame {
  const copy = { ...frame, points: frame.points.slice(), triangles: frame.triangles.slice() };
  const copies = new Map(paintsOf(frame).map((name) => [frame[name], frame[name].slice()]));
  for (const name of PAINTS) copy[name] = copies.get(frame[name]) ?? frame[name];
  if (frame.washes) copy.washes = frame.washes.slice();
  return copy;
}

/** A frame that needs no more of a renderer than fills and then outlines. */
export interface FlatFrame extends Frame {
  /** An edge with a vertex from this one on lies against other triangles, though their corners may not meet. */
  sealedFrom?: number;
}
