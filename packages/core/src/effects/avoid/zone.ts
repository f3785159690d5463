import { clamp } from '../../mesh/noise.js';
import type { Box } from '../effect.js';
import type { Side } from './levels.js';
import type { Geometry } from './geometry.js';

/** What the picture does for one style of text. */
export interface Needs {
  /**
   * 'clear' takes the triangles away, and 'tone' changes their lightness. 'cover' first closes
   * their gaps and makes them opaque, as the text cannot be read on what lies behind them.
   */
  method: 'clear' | 'tone' | 'cover';
  side: Side;
  /** The depth that the colors must have on that side. It is 0 if the text's color is not known. */
  depth: number;
  /** The distance from the text, in pixels, at which the picture is unchanged. */
  feather: number;
  /** Whether the change fades out evenly, as light does, instead of with a ragged edge. */
  isDiffuse: boolean;
}

/** The height of each row of the spatial index, in pixels. */
const ROW = 128;

/** A triangle whose width plus height is at most this many pixels is measured by its bounding box alone. */
const SMALL = 160;

/** The part of the picture that changes for some boxes of text, which have the same needs and appeared together. */
export class Zone {
  /** How far open it is, from 0 to 1. */
  strength = 0.5;
  /** For triangles that lie edge to edge: the `gap` of each at rest, and its penetration into the zone. */
  restGaps: Float32Array | undefined;
  restPenetrations: Float32Array | undefined;
  /** By how many levels the sky behind the text falls short in this frame. */
  skyShortfall = 0;
  /** For each row of the view, the boxes within `feather` of it or of the next. */
  private readonly rows: Box[][];

  constructor(
    readonly needs: Needs,
    readonly boxes: Box[],
    /** Rises from 0 to 1 as the zone opens, and then jumps to 2. Closing counts down, so the zone holds until its successor is open. */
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

  /** A superset of the boxes that lie within `feather` of this vertical range. */
  private boxesNear(top: number, bottom: number): Box[] {
    const row = clamp(top / ROW, 0, this.rows.length - 1) | 0;
    return bottom <= (row + 2) * ROW ? this.rows[row] : this.boxes;
  }

  /** The distance from a box to the nearest text, up to `feather`. */
  gapToBox(left: number, top: number, right: number, bottom: number): number {
    const boxes = this.boxesNear(top, bottom);
    // `x + abs(x)` is `2 * max(x, 0)` without a branch.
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

  /** A lower bound on the distance from a triangle to the nearest text, up to `feather`. It is continuous, and 0 if they touch. */
  gap(geometry: Geometry): number {
    const { left, top, right, bottom } = geometry;
    const { feather } = this.needs;
    const byBounds = this.gapToBox(left, top, right, bottom);
    const size = right - left + bottom - top;
    if (size <= SMALL || byBounds >= feather) return byBounds;
    // The gap from a side exceeds the gap from the bounds by at most half of `size`. Subtracting this keeps the result continuous at `SMALL`.
    const offset = Math.max(0, SMALL * 1.5 - size);
    const boxes = this.boxesNear(top, bottom);
    let least = feather;
    for (let i = 0; i < boxes.length; i++)
      least = Math.min(
        least,
        Math.max(geometry.gapFromBounds(boxes[i]), geometry.gapFromSides(boxes[i]) - offset),
      );
    return least;
  }

  /** The largest scale at which a triangle touches no text. It is more than 1 if they do not touch now. */
  fit(geometry: Geometry): number {
    const boxes = this.boxesNear(geometry.top, geometry.bottom);
    let least = Infinity;
    for (let i = 0; i < boxes.length; i++)
      if (!geometry.gapFromBounds(boxes[i])) least = Math.min(least, geometry.fit(boxes[i]));
    return least;
  }
}
