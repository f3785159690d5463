import type { Line } from './line.js';

/** A stretch of the skyline, from the end of the one before it to `end`. */
interface Segment extends Line {
  end: number;
  previous: Segment | undefined;
  next: Segment | undefined;
}

/** The top of all that has been drawn so far, from left to right. Segments are reused, so that it soon stops allocating. */
export class Skyline {
  private cursor: Segment = this.create();
  private spare: Segment | undefined;

  private create(): Segment {
    const segment = this.spare ?? { slope: 0, base: 0, end: Infinity, previous: undefined, next: undefined };
    this.spare = segment.next;
    return segment;
  }

  private remove(segment: Segment): void {
    const { previous, next } = segment;
    if (previous) previous.next = next;
    if (next) next.previous = previous;
    segment.next = this.spare;
    this.spare = segment;
  }

  /** Cuts a segment at `x`. It keeps the right part, and the left one is returned. */
  private split(segment: Segment, x: number): Segment {
    const left = this.create();
    left.slope = segment.slope;
    left.base = segment.base;
    left.end = x;
    left.previous = segment.previous;
    left.next = segment;
    if (left.previous) left.previous.next = left;
    segment.previous = left;
    return left;
  }

  /** Starts again from a level line. */
  reset(y: number): void {
    const last = this.at(Number.MAX_VALUE);
    while (last.previous) this.remove(last.previous);
    last.slope = 0;
    last.base = y;
  }

  /** The segment just right of `x`. The search starts from the last one, since neighbors follow each other. */
  at(x: number): Segment {
    let segment = this.cursor;
    while (segment.previous && segment.previous.end > x) segment = segment.previous;
    while (segment.next && segment.end <= x) segment = segment.next;
    this.cursor = segment;
    return segment;
  }

  /** Makes `line` the skyline from `from` to `to`, which lie within `segment`. */
  raise(segment: Segment, line: Line, from: number, to: number): void {
    if (from > (segment.previous?.end ?? -Infinity)) this.split(segment, from);
    const raised = to < segment.end ? this.split(segment, to) : segment;
    raised.slope = line.slope;
    raised.base = line.base;
    const { previous } = raised;
    if (previous?.slope === line.slope && previous.base === line.base) this.remove(previous);
    this.cursor = raised;
  }
}
