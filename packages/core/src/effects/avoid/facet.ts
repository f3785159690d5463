import { firstFacet, topologyOf } from '../../frame/topology.js';
import type { Mesh } from '../../mesh/mesh.js';
import { clamp, hash, random, wave } from '../../mesh/noise.js';
import type { EffectContext } from '../effect.js';
import type { Zone } from './zone.js';
import { Geometry } from './geometry.js';

/** An upper bound on the distance of any corner from its position at rest. */
function displacementOf({ points, triangles }: Mesh, rest: Mesh): number {
  let most = 0;
  const isJoined = triangles === rest.triangles;
  for (let vertex = 0; vertex * 2 < points.length; vertex++) {
    const home = (isJoined ? vertex : rest.triangles[vertex]) * 2;
    const across = Math.abs(points[vertex * 2] - rest.points[home]);
    const down = Math.abs(points[vertex * 2 + 1] - rest.points[home + 1]);
    if (across + down > most) most = across + down;
  }
  return most;
}

/**
 * One triangle at a time, measured against the zones. Triangles that lie edge to edge are judged by
 * their places at rest, so that a zone stays still as they drift, and costs little.
 */
export class Facet {
  readonly geometry = new Geometry();
  readonly count: number;
  /** How many triangles at the start are bands of sky. */
  readonly sky: number;
  readonly isTiled: boolean;
  triangle = 0;
  private mesh: Mesh;
  private displacement = 0;
  private readonly phase: number;
  private readonly restReaches: Float32Array | undefined;

  constructor(readonly context: EffectContext) {
    const { frame, rest, seed } = context;
    this.count = rest.triangleKeys.length;
    this.sky = firstFacet(frame);
    this.isTiled = topologyOf(frame) === 'tiled';
    this.mesh = frame;
    this.phase = random(seed, 16);
    this.restReaches = this.isTiled ? this.atRest((facet) => facet.reach()) : undefined;
  }

  /** Begins a pass over the current points of the frame or the mesh. */
  start(mesh: Mesh): void {
    this.mesh = mesh;
    if (this.isTiled) this.displacement = displacementOf(mesh, this.context.rest);
  }

  load(triangle: number, mesh = this.mesh): void {
    this.triangle = triangle;
    this.geometry.load(mesh, triangle);
  }

  /** Measures each triangle at rest. It replaces the loaded triangle, so do not call it within a pass. */
  atRest(measure: (facet: Facet) => number): Float32Array {
    return new Float32Array(this.count).map((_, triangle) => {
      this.load(triangle, this.context.rest);
      return measure(this);
    });
  }

  /** Two random numbers from 0 to 255 that belong to this triangle, in the two low bytes. */
  randomBytes(): number {
    return hash(this.context.mesh.triangleKeys[this.triangle] | 0, 16) & 0xffff;
  }

  /** The share of a zone's feather that applies here. It varies by place and by facet, so that no outline shows. */
  reach(): number {
    if (this.restReaches) return this.restReaches[this.triangle];
    if (this.triangle < this.sky) return 1;
    const { left, top, right, bottom } = this.geometry;
    const half = this.context.scale / 2;
    const x = (left + right) * half;
    const y = (top + bottom) * half;
    const ripple =
      wave(x * 0.00164 + y * 0.00069 + this.phase) + wave(y * 0.00233 - x * 0.00088 + this.phase * 7);
    return 0.54 + 0.08 * ripple + (0.3 / 255) * (this.randomBytes() & 255);
  }

  /** The triangle's effective distance from a zone's text. It is continuous, and 0 if they touch. */
  gapTo(zone: Zone): number {
    if (!zone.restGaps) return zone.gap(this.geometry);
    const atRest = zone.restGaps[this.triangle];
    // Its current position counts once it has moved half of the way to the text.
    return !atRest || atRest > this.displacement * 2 ? atRest : Math.min(atRest, 2 * zone.gap(this.geometry));
  }

  /** A zone's weight here, from 1 at its text to 0. Like a glow, it falls at once and then levels off. */
  weightOf(zone: Zone): number {
    const share = this.gapTo(zone) / zone.needs.feather;
    if (share >= 1) return 0;
    const reach = zone.needs.isDiffuse ? 0.6 + 0.4 * this.reach() : this.reach();
    const near = clamp(1 - share / reach);
    return zone.strength * near * near * (2 - near);
  }

  isHidden(triangle: number): boolean {
    const { colors, strokeColors } = this.context.frame;
    return !colors[triangle * 4 + 3] && !strokeColors[triangle * 4 + 3];
  }
}
