import type { Rgba } from '../color/rgba.js';

/** One finished picture: all that a renderer needs. */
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
  /** The color behind the triangles. */
  background: Rgba | undefined;
  /** Whether triangles lie on top of each other, rather than edge to edge. */
  overlapping: boolean;
}

/** A frame that no later drawing will change. */
export function copyFrame(frame: Frame): Frame {
  const colors = frame.colors.slice();
  return {
    ...frame,
    points: frame.points.slice(),
    triangles: frame.triangles.slice(),
    colors,
    strokeColors: frame.strokeColors === frame.colors ? colors : frame.strokeColors.slice(),
  };
}
