// Saved options depend on every constant in this folder: changing one changes users' pictures.
import type { ContrastGuard } from '../../color/contrast.js';
import { brighten } from '../../color/rgba.js';
import type { Frame } from '../../frame/frame.js';
import { clamp, wave } from '../../mesh/noise.js';

/** Until it is this loose, a shard that reaches past the view when it is in place may still do so. */
const OVERHANG = 0.2;

/** How much a shard brightens as it faces the light, and darkens as it turns away. */
const SHINE = 0.85;
const SHADE = 0.36;

/** Moves an offset from `place` toward 0 by as much as keeps its end between 0 and `length`. Short ones hardly change. */
export function within(offset: number, place: number, length: number): number {
  const room = Math.max(offset < 0 ? place : length - place, 0);
  return (offset * room) / Math.sqrt(room * room + offset * offset + 1e-9);
}

/** `Shard.safeWay` under `contrast`, or within the luminances of a light or dark variant. Each sets a limit on one side only. */
export function safeWayOf(guard: ContrastGuard | undefined, luminances?: readonly number[]): number {
  if (guard) return guard.pole ? 1 : -1;
  if (!luminances) return 0;
  return luminances[0] > 0 ? 1 : -1;
}

/** The largest scale at which corners from `least` to `most` around `center` stay between `start` and `end`. */
const scaleToFit = (center: number, least: number, most: number, start: number, end: number): number =>
  Math.min((center - start) / (1e-9 - least), (end - center) / (most + 1e-9));

/**
 * One triangle at a time, out of its place. Each must have corners of its own. Set the fields after `load`, and then
 * call `place`. Angles are in turns. A shard never fades, as `contrast` could not judge it then: it shrinks.
 */
export class Shard {
  /** The centroid of the loaded triangle. The fields start as fractions, which spares the engine a change of type. */
  x = 0.5;
  y = 0.5;
  /** How far it is from being in place, from 0 to 1. */
  looseness = 0.5;
  offsetX = 0.5;
  offsetY = 0.5;
  size = 0.5;
  /** Its rotation in the plane of the picture. */
  spin = 0.5;
  /** Its rotation out of that plane, around a line at the angle `axis`. */
  tumble = 0.5;
  axis = 0.5;
  /** The only way in which colors may change, as text has to stay readable on them: -1 is darker, 1 lighter, and 0 both. */
  safeWay = 0;
  private triangle = 0;
  private readonly corners = new Float64Array(6);

  constructor(private readonly frame: Frame) {}

  load(triangle: number): void {
    const { points } = this.frame;
    const at = triangle * 6;
    this.triangle = triangle;
    this.x = (points[at] + points[at + 2] + points[at + 4]) / 3;
    this.y = (points[at + 1] + points[at + 3] + points[at + 5]) / 3;
  }

  /** Shrinks it to a point. Its outline would leave a dot. */
  hide(): void {
    const { points, strokeWidth, strokeColors } = this.frame;
    for (let i = this.triangle * 6; i < this.triangle * 6 + 6; i += 2) {
      points[i] = this.x;
      points[i + 1] = this.y;
    }
    if (strokeWidth) strokeColors[this.triangle * 4 + 3] = 0;
  }

  /** Brightens it by an amount up to 1, or darkens it by one down to -1. */
  light(amount: number): void {
    if (amount * this.safeWay < 0) return;
    const { colors } = this.frame;
    const at = this.triangle * 4;
    const most = Math.max(colors[at], colors[at + 1], colors[at + 2]);
    // The weaker channels fall further, or a pale color would turn gray in the shade.
    for (let i = at; i < at + 3; i++) {
      const lack = Math.min(1 - colors[i] / (most || 1), 0.3);
      colors[i] = amount > 0 ? brighten(colors[i], amount) : colors[i] * (1 + amount * (0.8 + 2.6 * lack));
    }
  }

  /** The largest size at which the turned `corners` stay within the view. */
  private largestSize(): number {
    const { corners, x, y } = this;
    const { points, width, height, strokeWidth } = this.frame;
    const at = this.triangle * 6;
    const overhang = clamp(1 - this.looseness / OVERHANG);
    const margin = strokeWidth / 2;
    // Most shards are far from every edge.
    let extent = margin;
    for (let i = 0; i < 6; i++) extent += Math.abs(corners[i]);
    const roomX = width / 2 - Math.abs(x + this.offsetX - width / 2);
    const roomY = height / 2 - Math.abs(y + this.offsetY - height / 2);
    if (extent < roomX && extent < roomY) return 1;

    let size = 1;
    for (let i = 0; i < 2; i++) {
      const end = (i ? height : width) - margin;
      const first = Math.min(points[at + i], points[at + i + 2], points[at + i + 4], margin);
      const last = Math.max(points[at + i], points[at + i + 2], points[at + i + 4], end);
      const fit = scaleToFit(
        i ? y + this.offsetY : x + this.offsetX,
        Math.min(corners[i], corners[i + 2], corners[i + 4]),
        Math.max(corners[i], corners[i + 2], corners[i + 4]),
        margin + (first - margin) * overhang,
        end + (last - end) * overhang,
      );
      size = Math.min(size, fit);
    }
    return size;
  }

  /** Moves, turns and lights it, and shrinks it by as much as keeps it within the view. */
  place(): void {
    const { corners, x, y } = this;
    const { points, landscape } = this.frame;
    const at = this.triangle * 6;
    const axisX = wave(this.axis + 0.25);
    const axisY = wave(this.axis);
    const tumbleCos = wave(this.tumble + 0.25);
    // A landscape draws no triangle that has turned over.
    const squash = (1 - (landscape ? Math.abs(tumbleCos) : tumbleCos)) / (axisX * axisX + axisY * axisY);
    const cos = wave(this.spin + 0.25);
    const sin = wave(this.spin);
    const unit = 1 / Math.sqrt(cos * cos + sin * sin);
    for (let i = 0; i < 6; i += 2) {
      const across = ((points[at + i + 1] - y) * axisX - (points[at + i] - x) * axisY) * squash;
      const dx = points[at + i] - x + across * axisY;
      const dy = points[at + i + 1] - y - across * axisX;
      corners[i] = (dx * cos - dy * sin) * unit;
      corners[i + 1] = (dx * sin + dy * cos) * unit;
    }

    const size = Math.min(this.size, this.largestSize());
    if (!(size > 0)) return this.hide();
    for (let i = 0; i < 6; i += 2) {
      points[at + i] = x + this.offsetX + corners[i] * size;
      points[at + i + 1] = y + this.offsetY + corners[i + 1] * size;
    }

    // The side that shows leans toward the light at the top left, or away from it.
    const lean = wave(this.tumble * 2) * (axisX - axisY) * 0.7;
    this.light(lean * (lean > 0 ? SHINE * lean : SHADE));
  }
}
