import { clamp } from '../../mesh/noise.js';
import type { Box } from '../effect.js';
import type { Side } from './levels.js';
import type { Shape } from './shape.js';

/** What the picture does for one kind of text. */
export interface Needs {
  /**
   * 'clear' takes the triangles away, and 'tone' changes their lightness. 'cover' first closes
   * their gaps and makes them opaque, as the text cannot be read on what lies behind them.
   */
  way: 'clear' | 'tone' | 'cover';
  side: Side;
  /** How many levels from the other end the colors must be; 0 if the text's color is not known. */
  depth: number;
  /** Pixels from the text to where the picture is itself again. */
  feather: number;
  /** Whether the change fades out evenly, as light does, instead of with a ragged edge. */
  isDiffuse: boolean;
}

/** Pixels in each row of the index. */
const ROW = 128;

/** Up to this width and height together, in pixels, a triangle is judged by its bounds alone. */
const SMALL = 160;

/** The place that the picture makes for boxes of text that have the same needs and came at the same time. */
export class Room {
  /** How far open it is, from 0 to 1. */
  strength = 0.5;
  /** For triangles that lie edge to edge: the `gap` of each at rest, and how far into the room it lies. */
  restGaps: Float32Array | undefined;
  restWaysIn: Float32Array | undefined;
  /** By how many levels the sky behind the text falls short in this frame. */
  skyShortfall = 0;
  /** For each row of the view, the boxes within `feather` of it or of the next. */
  private readonly rows: Box[][];

  constructor(
    readonly needs: Needs,
    readonly boxes: Box[],
    /** From 0 to 1 as it opens. It then counts as 2, so that it stays until the room that replaces it is open. */
    public age: number,
    /** Whether its text is still there. */
    readonly isWanted: boolean,
    height: number,
  ) {
    this.rows = Array.from({ length: Math.ceil(height / ROW) }, (_, row) =>
      boxes.filter(
        ({ top, bottom }) => bottom + needs.feather >= row * ROW && top - needs.feather <= (row + 2) * ROW,
      ),
    );
  }

  /** Some boxes, among which are all that lie within `feather` of these heights. */
  private boxesNear(top: number, bottom: number): Box[] {
    const row = clamp(top / ROW, 0, this.rows.length - 1) | 0;
    return bottom <= (row + 2) * ROW ? this.rows[row] : this.boxes;
  }

  /** The distance from a box to the nearest text, up to `feather`. */
  gapToBox(left: number, top: number, right: number, bottom: number): number {
    const boxes = this.boxesNear(top, bottom);
    // Twice the larger of a number and 0 is that number plus its size, which needs no branch.
    let least = 4 * this.needs.feather ** 2;
    for (let i = 0; i < boxes.length; i++) {
      const toLeft = boxes[i].left - right;
      const toRight = left - boxes[i].right;
      const above = boxes[i].top - bottom;
      const below = top - boxes[i].bottom;
      const dx = toLeft + Math.abs(toLeft) + (toRight + Math.abs(toRight));
      const dy = above + Math.abs(above) + (below + Math.abs(below));
      if (dx * dx + dy * dy < least) least = dx * dx + dy * dy;
    }
    return Math.sqrt(least) / 2;
  }

  /** The distance from a triangle to the nearest text, or less, and at most `feather`. It changes smoothly, and is 0 if they touch. */
  gap(shape: Shape): number {
    const { left, top, right, bottom } = shape;
    const { feather } = this.needs;
    const byBounds = this.gapToBox(left, top, right, bottom);
    const size = right - left + bottom - top;
    if (size <= SMALL || byBounds >= feather) return byBounds;
    // A side gains at most half of `size` on the bounds, so with this it starts to count just past `SMALL`.
    const handicap = Math.max(0, SMALL * 1.5 - size);
    const boxes = this.boxesNear(top, bottom);
    let least = feather;
    for (let i = 0; i < boxes.length; i++)
      least = Math.min(
        least,
        Math.max(shape.gapFromBounds(boxes[i]), shape.gapFromSides(boxes[i]) - handicap),
      );
    return least;
  }

  /** The greatest share of its size at which a triangle touches no text. It is more than 1 if they do not touch. */
  fit(shape: Shape): number {
    const boxes = this.boxesNear(shape.top, shape.bottom);
    let least = Infinity;
    for (let i = 0; i < boxes.length; i++)
      if (!shape.gapFromBounds(boxes[i])) least = Math.min(least, shape.fit(boxes[i]));
    return least;
  }
}
