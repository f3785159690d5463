import { hash } from '../../mesh/noise.js';
import { PAINTS, type FlatFrame, type Frame } from '../frame.js';
import { cutSheen } from './cut-sheen.js';

/** Whether a piece shows its triangle's fill, its outline or both, as bits. */
export const FILL = 1;
export const OUTLINE = 2;

/** Buffers for this many pieces. */
const blankFrame = (capacity: number): FlatFrame => ({
  width: 0,
  height: 0,
  points: new Float32Array(capacity * 6),
  triangles: new Uint32Array(capacity * 3),
  colors: new Uint8ClampedArray(capacity * 4),
  fill: true,
  strokeWidth: 0,
  strokeColors: new Uint8ClampedArray(capacity * 4),
  background: undefined,
  overlapping: false,
  sealedFrom: 0,
});

/** A growing list of triangles, each painted like one of another frame. */
export class Pieces {
  count = 0;
  vertexCount = 0;
  /** For each piece: four times the index of its triangle, plus its `FILL` and `OUTLINE` bits. */
  private paints = new Uint32Array(256);
  private frame = blankFrame(256);
  /** Recent vertices by a hash of their place. Pieces that share vertices cost the rasterizer half as much. */
  private readonly recent = new Uint32Array(4096);

  private grow(): void {
    const { frame, paints } = this;
    this.paints = new Uint32Array(Math.ceil(paints.length * 1.5));
    this.paints.set(paints);
    this.frame = blankFrame(this.paints.length);
    this.frame.points.set(frame.points);
    this.frame.triangles.set(frame.triangles);
  }

  private vertexAt(x: number, y: number): number {
    const { points } = this.frame;
    const slot = hash(x | 0, y | 0) & (this.recent.length - 1);
    const known = this.recent[slot];
    const same = points[known * 2] === Math.fround(x) && points[known * 2 + 1] === Math.fround(y);
    if (same && known < this.vertexCount) return known;
    points[this.vertexCount * 2] = x;
    points[this.vertexCount * 2 + 1] = y;
    this.recent[slot] = this.vertexCount;
    return this.vertexCount++;
  }

  add(paint: number, ax: number, ay: number, bx: number, by: number, cx: number, cy: number): void {
    if (this.count === this.paints.length) this.grow();
    const { triangles } = this.frame;
    triangles[this.count * 3] = this.vertexAt(ax, ay);
    triangles[this.count * 3 + 1] = this.vertexAt(bx, by);
    triangles[this.count * 3 + 2] = this.vertexAt(cx, cy);
    this.paints[this.count++] = paint;
  }

  /** Keeps only the pieces and vertices that were there at those counts. */
  rewind(count: number, vertexCount: number): void {
    this.count = count;
    this.vertexCount = vertexCount;
  }

  /** The pieces as a frame, which the next call rewrites. Triangles that are left over are clear and have no area. */
  toFrame(source: Frame): FlatFrame {
    const { frame } = this;
    frame.width = source.width;
    frame.height = source.height;
    frame.strokeWidth = source.strokeWidth;
    frame.background = source.background;
    frame.triangles.fill(0, this.count * 3);
    for (const name of PAINTS) {
      const part = name === 'strokeColors' ? OUTLINE : FILL;
      if (part === FILL || source.strokeWidth) this.paint(frame[name], source[name], part);
    }
    frame.washes = source.washes && cutSheen(source, source.washes, frame, this.paints);
    return frame;
  }

  private paint(colors: Uint8ClampedArray, from: Uint8ClampedArray, part: number): void {
    const { paints, count } = this;
    colors.fill(0);
    for (let piece = 0; piece < count; piece++) {
      if (!(paints[piece] & part)) continue;
      const offset = paints[piece] & ~3;
      for (let channel = 0; channel < 4; channel++) colors[piece * 4 + channel] = from[offset + channel];
    }
  }
}
