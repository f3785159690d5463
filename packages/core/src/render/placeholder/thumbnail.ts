import type { Frame } from '../../frame/frame.js';
import { rasterize } from '../../raster/rasterize.js';

/** A patch of a picture: its center, from 0 to 1 across the view, and its mean red, green, blue and straight alpha. */
export interface Patch {
  u: number;
  v: number;
  color: number[];
}

const COLUMNS = 21;
const ROWS = 13;

/** A frame at very low resolution, where a gap only makes a color paler. */
export function thumbnail(frame: Frame): Patch[] {
  const bytes = rasterize({ ...frame, washes: undefined }, { width: COLUMNS, height: ROWS });
  return Array.from({ length: COLUMNS * ROWS }, (_, index) => ({
    u: ((index % COLUMNS) + 0.5) / COLUMNS,
    v: (Math.floor(index / COLUMNS) + 0.5) / ROWS,
    color: [...bytes.subarray(index * 4, index * 4 + 4)],
  }));
}

/** The mean color, weighted by alpha so that a transparent patch adds no color. */
export function meanColor(patches: Patch[]): number[] {
  const total = (of: (color: number[]) => number) => patches.reduce((sum, { color }) => sum + of(color), 0);
  const alpha = total((color) => color[3]);
  return [0, 1, 2]
    .map((channel) => total((color) => color[channel] * color[3]) / (alpha || 1))
    .concat(alpha / (patches.length || 1));
}

/** A frame with one equal-sized triangle on each patch, for code that weights triangles by area. */
export function frameOfPatches(patches: Patch[], frame: Frame): Frame {
  const { width, height } = frame;
  const points = Float32Array.from(
    patches.flatMap(({ u, v }) => [-1, -1, 2, -1, -1, 2].map((d, i) => d + (i & 1 ? v * height : u * width))),
  );
  return {
    ...frame,
    points,
    triangles: new Uint32Array(patches.length * 3).map((_, index) => index),
    colors: Uint8ClampedArray.from(patches.flatMap(({ color }) => color)),
    landscape: undefined,
    washes: undefined,
  };
}
