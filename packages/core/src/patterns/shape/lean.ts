import type { LiveMesh, Pointer } from '../../effects/effect.js';
import { clamp } from '../../mesh/noise.js';

/** The angle of a full `tilt` with the pointer at the edge of the view, in radians. */
const MOST_ANGLE = 0.62;

/** How far away the eye is, in lengths of the view's longer side. */
const EYE = 2.2;

/**
 * Turns a relief toward the pointer, in perspective, and turns its `slopes` with it. The shape shrinks by as much as
 * keeps it within the view.
 */
export function lean(
  mesh: LiveMesh,
  heights: Float32Array,
  slopes: Float32Array,
  tilt: number,
  pointer: Pointer,
): void {
  const { points, width, height } = mesh;
  const most = MOST_ANGLE * tilt * pointer.presence;
  const angleX = most * clamp((pointer.x * 2) / width - 1, -1);
  const angleY = most * clamp((pointer.y * 2) / height - 1, -1);
  const sinX = Math.sin(angleX);
  const sinY = Math.sin(angleY);
  const cosX = Math.cos(angleX);
  const cosY = Math.cos(angleY);

  // Heights shift vertices sideways. A facet would turn over once its slope times that shift reached -1.
  let steepest = 0.9;
  for (let i = 0; i < slopes.length; i += 2) {
    steepest = Math.max(steepest, -slopes[i] * sinX - slopes[i + 1] * sinY);
    slopes[i] = (slopes[i] * cosX - sinX) / Math.max(0.2, cosX + slopes[i] * sinX);
    slopes[i + 1] = (slopes[i + 1] * cosY - sinY) / Math.max(0.2, cosY + slopes[i + 1] * sinY);
  }
  const shift = 0.9 / steepest;

  const eye = EYE * Math.max(width, height);
  let overflow = 1;
  for (let i = 0; i < points.length; i += 2) {
    const x = points[i] - width / 2 + heights[i / 2] * sinX * shift;
    const y = points[i + 1] - height / 2 + heights[i / 2] * sinY * shift;
    const nearness = eye / (eye + x * sinX + y * sinY);
    points[i] = x * cosX * nearness;
    points[i + 1] = (y * cosY - (x * sinX * sinY) / 2) * nearness;
    overflow = Math.max(overflow, Math.abs(points[i] * 2) / width, Math.abs(points[i + 1] * 2) / height);
  }
  for (let i = 0; i < points.length; i++) points[i] = points[i] / overflow + (i % 2 ? height : width) / 2;
}
