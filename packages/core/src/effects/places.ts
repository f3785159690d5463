import type { Point, Size } from '../mesh/mesh.js';
import { toPixels, type Length } from '../options/rules.js';
import type { Pointer } from './effect.js';

/** A coordinate that glides from its home to the pointer's, if there is one to follow. */
export const following = (home: number, pointer: Pointer | undefined, axis: keyof Point): number =>
  pointer ? home + (pointer[axis] - home) * pointer.presence : home;

/** As in CSS `circle()`, 100% is the diagonal over the square root of 2: from the center it covers the view. */
export const toRadius = (radius: Length, { width, height }: Size): number =>
  toPixels(radius, Math.sqrt((width * width + height * height) / 2));
