import { clamp, smoothstep } from '../../mesh/noise.js';
import type { Lattice } from './lattice.js';

/** The tangent of the angle, 35 degrees, over which a line fades before it flips. */
const FLIP_FADE = 0.7;

/** The share of its reach over which a line fades with length. */
const LENGTH_FADE = 0.7;

/**
 * Writes how strongly each line shows, from 0 to 1. A line is an edge of the Delaunay triangulation
 * while the widest angles that it makes with a point on either side add up to less than 180 degrees.
 * That sum changes smoothly, so a line that fades with it is gone by the time that it flips.
 */
export function join(
  { lines, bystanders }: Lattice,
  places: Float32Array,
  reach: number,
  strengths: Float32Array,
): void {
  strengths.fill(0);
  for (let line = 0; line < strengths.length; line++) {
    const from = lines[line * 3];
    const x = places[from * 2];
    const y = places[from * 2 + 1];
    const alongX = places[lines[line * 3 + 1] * 2] - x;
    const alongY = places[lines[line * 3 + 1] * 2 + 1] - y;
    const squared = alongX * alongX + alongY * alongY;
    if (squared >= reach * reach) continue;

    // Cotangents: the widest angle has the least, and two that add up to 180 degrees cancel.
    // They start from a literal: from a constant of the module, V8 would box every value that they take.
    let left = 1e3;
    let right = 1e3;
    const offsets = bystanders[lines[line * 3 + 2]];
    for (let i = 0; i < offsets.length && left + right > 0; i++) {
      const dx = places[(from + offsets[i]) * 2] - x;
      const dy = places[(from + offsets[i]) * 2 + 1] - y;
      const cross = alongX * dy - alongY * dx;
      const cotangent = (dx * (dx - alongX) + dy * (dy - alongY)) / Math.abs(cross);
      if (cross > 0 && cotangent < left) left = cotangent;
      else if (cross <= 0 && cotangent < right) right = cotangent;
    }
    if (left + right <= 0) continue;

    // The tangent of what the sum lacks of 180 degrees, while that is less than a right angle.
    const slack = left * right < 1 ? (left + right) / (1 - left * right) : Infinity;
    const spare = 1 - Math.sqrt(squared) / reach;
    strengths[line] = smoothstep(clamp(slack / FLIP_FADE)) * smoothstep(clamp(spare / LENGTH_FADE));
  }
}
