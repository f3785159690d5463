import type { KeyedMesh, Point, Size } from '../mesh/mesh.js';
import { toPixels, type Length } from '../options/rules.js';
import type { PointerOptions } from './pointer-options.js';

/** The mesh that effects work on. Its `points` are this frame's, so each effect sees those before it. */
export interface LiveMesh extends KeyedMesh, Size {}

/** The pointer, in the view's own pixels. It brings its effects along, so a page with no use for it loads none. */
export interface Pointer extends Point {
  /** Eases from 0 to 1 as it arrives, and back as it leaves. */
  presence: number;
  glow(mesh: LiveMesh, colors: Uint8ClampedArray, options: Required<PointerOptions>): void;
  /** Repels or attracts the points. */
  push(mesh: LiveMesh, pins: Float32Array, options: Required<PointerOptions>): void;
}

/** A coordinate that glides from its home to the pointer's, if there is one to follow. */
export const following = (home: number, pointer: Pointer | undefined, axis: keyof Point): number =>
  pointer ? home + (pointer[axis] - home) * pointer.presence : home;

/** As in CSS `circle()`, 100% is the diagonal over the square root of 2: from the center it covers the view. */
export const toRadius = (radius: Length, { width, height }: Size): number =>
  toPixels(radius, Math.sqrt((width * width + height * height) / 2));
