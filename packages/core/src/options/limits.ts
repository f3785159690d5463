import { TriangleKitError } from './error.js';

/** Past this many pixels, 32-bit coordinates are too coarse to draw with. */
export const MAX_LENGTH = 1e6;

export const MAX_TRIANGLES = 2e6;

/** Of a list in the options, such as colors, stops, lights or areas: far above real use. */
export const MAX_ENTRIES = 1e5;

/** Of a seed or a pasted palette: far more than a theme file has. */
export const MAX_CHARACTERS = 1e6;

/**
 * Refuses a mesh before it is allocated. Give the `scale` option for a mesh whose count grows with
 * its box: the error names that instead, if the mesh would do without it.
 */
export function limitTriangles(count: number, option: string, value: unknown, scale?: unknown): void {
  if (count <= MAX_TRIANGLES) return;
  const isScale = typeof scale === 'number' && count * scale * scale <= MAX_TRIANGLES;
  throw new TriangleKitError(
    isScale ? 'scale' : option,
    `${String(isScale ? scale : value)} makes ${Math.ceil(count)} triangles; the limit is 2,000,000.`,
  );
}
