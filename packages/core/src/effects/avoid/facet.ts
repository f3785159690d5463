import type { Mesh } from '../../mesh/mesh.js';
import { clamp, hash, random, wave } from '../../mesh/noise.js';
import type { EffectContext } from '../effect.js';
import type { Room } from './room.js';
import { Shape } from './shape.js';

/** At least the farthest that any corner lies from its place at rest. */
function strayOf({ points, triangles }: Mesh, rest: Mesh): number {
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
 * One triangle at a time, measured against the rooms. Triangles that lie edge to edge are judged by
 * their places at rest, so that a room stays still as they drift, and costs little.
 */
export class Facet {
  readonly shape = new Shape();
  readonly count: number;
  /** How many triangles at the start are bands of sky. */
  readonly sky: number;
  readonly isTiled: boolean;
  triangle = 0;
  private mesh: Mesh;
  private stray = 0;
  private readonly phase: number;
  private readonly restReaches: Float32Array | undefined;

  constructor(readonly context: EffectContext) {
    const { frame, rest, seed } = context;
    this.count = rest.triangleKeys.length;
    this.sky = frame.landscape?.sky ?? 0;
    this.isTiled = !frame.overlapping;
    this.mesh = frame;
    this.phase = random(seed, 16);
    this.restReaches = this.isTiled ? this.atRest((facet) => facet.reach()) : undefined;
  }

  /** Starts to go through the frame or the mesh, as it is now. */
  start(mesh: Mesh): void {
    this.mesh = mesh;
    if (this.isTiled) this.stray = strayOf(mesh, this.context.rest);
  }

  load(triangle: number, mesh = this.mesh): void {
    this.triangle = triangle;
    this.shape.load(mesh, triangle);
  }

  /** Measures each triangle at rest. Call it outside a loop over them. */
  atRest(measure: (facet: Facet) => number): Float32Array {
    return new Float32Array(this.count).map((_, triangle) => {
      this.load(triangle, this.context.rest);
      return measure(this);
    });
  }

  /** Two numbers from 0 to 255, in the two low bytes. */
  luck(): number {
    return hash(this.context.mesh.triangleKeys[this.triangle] | 0, 16) & 0xffff;
  }

  /** The share of its feather that a room has here. It varies by place and by facet, so that no outline shows. */
  reach(): number {
    if (this.restReaches) return this.restReaches[this.triangle];
    if (this.triangle < this.sky) return 1;
    const { left, top, right, bottom } = this.shape;
    const half = this.context.scale / 2;
    const x = (left + right) * half;
    const y = (top + bottom) * half;
    const swell =
      wave(x * 0.00164 + y * 0.00069 + this.phase) + wave(y * 0.00233 - x * 0.00088 + this.phase * 7);
    return 0.54 + 0.08 * swell + (0.3 / 255) * (this.luck() & 255);
  }

  /** How far it counts as being from a room's text. That changes smoothly, and is 0 if they touch. */
  gapTo(room: Room): number {
    if (!room.restGaps) return room.gap(this.shape);
    const atRest = room.restGaps[this.triangle];
    // Where it is now takes over once it has come half of the way.
    return !atRest || atRest > this.stray * 2 ? atRest : Math.min(atRest, 2 * room.gap(this.shape));
  }

  /** A room's weight here, from 1 at its text to 0. It falls from the start and ends slowly, as a glow does. */
  weightOf(room: Room): number {
    const share = this.gapTo(room) / room.needs.feather;
    if (share >= 1) return 0;
    const reach = room.needs.isDiffuse ? 0.6 + 0.4 * this.reach() : this.reach();
    const near = clamp(1 - share / reach);
    return room.strength * near * near * (2 - near);
  }

  isHidden(triangle: number): boolean {
    const { colors, strokeColors } = this.context.frame;
    return !colors[triangle * 4 + 3] && !strokeColors[triangle * 4 + 3];
  }
}
