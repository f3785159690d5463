import { TriangleKitError } from './error.js';

/** Past this many pixels, 32-bit coordinates are too coarse to draw with. */
export const MAX_LENGTH = 1e6;

export const MAX_TRIANGLES = 2e6;

/** Refuses a mesh before it is allocated. */
export function limitTriangles(count: number, option: string, value: unknown): void {
  if (!(count <= MAX_TRIANGLES)) {
    throw new TriangleKitError(
      option,
      `${String(value)} makes ${Math.ceil(count)} triangles; the limit is 2,000,000.`,
    );
  }
}
