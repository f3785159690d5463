// Removes triangles from behind text, or restores them there.
import { clamp, smoothstep } from '../../mesh/noise.js';
import type { Facet } from './facet.js';
import type { Zone } from './zone.js';

/** Tiled facets keep their size up to this penetration, and meanwhile lose `PALE` of their alpha, so that they separate softly. */
const WHOLE = 0.5;
const PALE = 0.62;

/** The least share of its size that such a facet then loses. Less would look like a crack. */
const BREAK = 0.22;

/** The share of the feather that stays empty around cleared text. */
const EMPTY = 0.12;

/** The share of its size below which a shrunken triangle would look like dust. */
const SPECK = 0.14;

function dim({ context: { paints }, triangle }: Facet, share: number): void {
  for (let i = 0; i < paints.length; i++) paints[i][triangle * 4 + 3] *= share;
}

function greatestWeight(facet: Facet, zones: Zone[]): number {
  let weight = 0;
  for (let i = 0; i < zones.length; i++) {
    // A band of sky spans the view, so it is toned rather than cleared wherever the text's color is known.
    const { method, depth } = zones[i].needs;
    if (method === 'clear' && depth && facet.triangle < facet.sky) continue;
    weight = Math.max(weight, facet.weightOf(zones[i]));
  }
  return weight;
}

/** Fades the triangles away at these zones. */
export function fade(facet: Facet, zones: Zone[]): void {
  facet.start(facet.context.frame);
  for (let triangle = 0; triangle < facet.count; triangle++) {
    if (facet.isHidden(triangle)) continue;
    facet.load(triangle);
    dim(facet, 1 - greatestWeight(facet, zones));
  }
}

/** How far into a zone a facet's center lies: 0 at the end of the feather, and 1 where the zone is empty. */
function penetration(facet: Facet, zone: Zone): number {
  const { centerX: x, centerY: y } = facet.geometry;
  return clamp((1 - zone.gapToBox(x, y, x, y) / (zone.needs.feather * facet.reach())) / (1 - EMPTY));
}

/** The penetration of each facet at rest. A large facet may reach the text from far away, and must then separate from the others. */
const penetrationsAtRest = (facet: Facet, zone: Zone): Float32Array =>
  facet.atRest(() => Math.max(penetration(facet, zone), zone.fit(facet.geometry) < 1 + BREAK ? WHOLE : 0));

function shrinkOne(facet: Facet, zones: Zone[]): void {
  const { geometry, triangle } = facet;
  const { frame, mesh } = facet.context;
  const { points } = frame;
  const isJoined =
    facet.isTiled && frame.fill && points[triangle * 6] === mesh.points[mesh.triangles[triangle * 3] * 2];
  let lost = 0;
  let paled = 0;
  for (let i = 0; i < zones.length; i++) {
    const zone = zones[i];
    let near = zone.restPenetrations ? zone.restPenetrations[triangle] : penetration(facet, zone);
    if (isJoined) {
      paled = Math.max(paled, zone.strength * smoothstep(Math.min(near / WHOLE, 1)));
      near = near < WHOLE ? 0 : BREAK + ((1 - BREAK) * (near - WHOLE)) / (1 - WHOLE);
    }
    if (near < 1 && !facet.gapTo(zone)) near = Math.max(near, 1 - zone.fit(geometry));
    lost = Math.max(lost, zone.strength * near);
  }
  const size = clamp((1 - lost - SPECK) * 12, 0, 1 - lost);
  // The outline of a triangle with no size would leave a dot.
  if (paled || !size) dim(facet, size && 1 - PALE * paled);
  if (!lost) return;
  geometry.findCircle();
  for (let i = triangle * 6; i < triangle * 6 + 6; i += 2) {
    points[i] = geometry.x + (points[i] - geometry.x) * size;
    points[i + 1] = geometry.y + (points[i + 1] - geometry.y) * size;
  }
}

/** Shrinks the triangles away at these zones. Each must have corners of its own. */
export function shrink(facet: Facet, zones: Zone[]): void {
  if (facet.isTiled) for (const zone of zones) zone.restPenetrations ??= penetrationsAtRest(facet, zone);
  facet.start(facet.context.frame);
  for (let triangle = 0; triangle < facet.count; triangle++) {
    if (facet.isHidden(triangle)) continue;
    facet.load(triangle);
    shrinkOne(facet, zones);
  }
}

/** Makes the triangles whole and opaque again at these zones. */
export function cover(facet: Facet, zones: Zone[]): void {
  const { frame, mesh } = facet.context;
  const { points, colors } = frame;
  const isApart = points !== mesh.points;
  facet.start(mesh);
  for (let triangle = 0; triangle < facet.count; triangle++) {
    if (!isApart && colors[triangle * 4 + 3] === 255) continue;
    facet.load(triangle);
    const weight = greatestWeight(facet, zones);
    if (!weight) continue;
    colors[triangle * 4 + 3] += (255 - colors[triangle * 4 + 3]) * weight;
    // The last of a gap closes fast, or it would be a hairline.
    const open = clamp((0.75 - weight) * 24, 0, 1 - weight);
    for (let i = triangle * 6; isApart && i < triangle * 6 + 6; i++) {
      const whole = mesh.points[mesh.triangles[i >> 1] * 2 + (i & 1)];
      points[i] = whole + (points[i] - whole) * open;
    }
  }
}
