import type { FlatFrame, Frame } from '../frame.js';

/** Whether a piece shows its triangle's fill, its outline or both, as bits. */
export const FILL = 1;
export const OUTLINE = 2;

/** A growing list of triangles, each painted like one of another frame. Its unused end is clear. */
export class Pieces {
  count = 0;
  private points = new Float32Array(0);
  /** For each piece: four times the index of its triangle, plus its `FILL` and `OUTLINE` bits. */
  private paints = new Uint32Array(0);
  private frame: FlatFrame | undefined;

  constructor() {
    this.grow();
  }

  private grow(): void {
    const { points, paints } = this;
    this.paints = new Uint32Array(Math.ceil(paints.length * 1.25) + 256);
    this.points = new Float32Array(this.paints.length * 6);
    this.paints.set(paints);
    this.points.set(points);
    this.frame = undefined;
  }

  add(paint: number, ax: number, ay: number, bx: number, by: number, cx: number, cy: number): void {
    if (this.count === this.paints.length) this.grow();
    const { points } = this;
    const offset = this.count * 6;
    points[offset] = ax;
    points[offset + 1] = ay;
    points[offset + 2] = bx;
    points[offset + 3] = by;
    points[offset + 4] = cx;
    points[offset + 5] = cy;
    this.paints[this.count++] = paint;
  }

  /** The pieces as a frame, which the next call rewrites. Its size seldom changes, so renderers keep their buffers. */
  toFrame(source: Frame): FlatFrame {
    const { points, paints, count } = this;
    this.frame ??= {
      ...source,
      points,
      triangles: new Uint32Array(paints.length * 3).map((_, index) => index),
      colors: new Uint8ClampedArray(paints.length * 4),
      strokeColors: new Uint8ClampedArray(paints.length * 4),
      fill: true,
      overlapping: false,
      landscape: undefined,
    };
    const { frame } = this;
    frame.width = source.width;
    frame.height = source.height;
    frame.strokeWidth = source.strokeWidth;
    frame.background = source.background;
    points.fill(0, count * 6);
    this.paint(frame.colors, source.colors, FILL);
    if (source.strokeWidth) this.paint(frame.strokeColors, source.strokeColors, OUTLINE);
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
