import type { ContrastGuard } from '../color/contrast.js';
import type { Frame } from '../frame/frame.js';
import { rasterize } from '../raster/rasterize.js';

/** A patch of a picture: its center, from 0 to 1 across the view, and its mean red, green, blue and straight alpha. */
export interface Patch {
  u: number;
  v: number;
  color: number[];
}

const COLUMNS = 21;
const ROWS = 13;

/** A frame as it looks from afar, where a gap is no more than a paler color. */
export function thumbnail(frame: Frame): Patch[] {
  const bytes = rasterize(frame, { width: COLUMNS, height: ROWS });
  return Array.from({ length: COLUMNS * ROWS }, (_, index) => ({
    u: ((index % COLUMNS) + 0.5) / COLUMNS,
    v: (Math.floor(index / COLUMNS) + 0.5) / ROWS,
    color: [...bytes.subarray(index * 4, index * 4 + 4)],
  }));
}

/** Weighted by alpha, so that a clear patch lends no color. */
export function meanColor(patches: Patch[]): number[] {
  const total = (of: (color: number[]) => number) => patches.reduce((sum, { color }) => sum + of(color), 0);
  const alpha = total((color) => color[3]);
  return [0, 1, 2]
    .map((channel) => total((color) => color[channel] * color[3]) / (alpha || 1))
    .concat(alpha / (patches.length || 1));
}

/** A frame with one triangle of the same size on each patch, for code that weighs triangles. */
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
  };
}

/** Opaque colors as bytes, such that every blend of them passes: none is darker than the least of each channel. */
export function guarded(colors: number[][], guard: ContrastGuard | undefined): Uint8ClampedArray {
  const bytes = Uint8ClampedArray.from(colors.flat());
  if (!guard) return bytes;
  const darkest = () => bytes.slice(0, 4).map((_, i) => Math.min(...bytes.filter((_, j) => j % 4 === i)));
  guard.apply(bytes);
  for (let keep = guard.measure(darkest()); keep < 255; keep = guard.measure(darkest()))
    guard.apply(bytes, keep);
  return bytes;
}
