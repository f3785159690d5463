import { doubleArea } from '../../mesh/mesh.js';
import type { FlatFrame, Frame } from '../frame.js';
import { firstFacet, sharesVertices } from '../topology.js';
import { drawThrough, firstCrossing, heightOf, TOUCHING, type Line } from './line.js';
import { FILL, OUTLINE, Pieces } from './pieces.js';
import { Skyline } from './skyline.js';

/**
 * Turns a landscape into a plain frame that any renderer can draw: only what is in sight, edge to
 * edge. From near to far, each triangle adds what it shows above the skyline of those before it.
 */
class Flattener {
  private readonly skyline = new Skyline();
  private readonly pieces = new Pieces();
  /** The edge of the triangle at hand that spans its width, and one of its other two. */
  private readonly long: Line = { slope: 0, base: 0 };
  private readonly short: Line = { slope: 0, base: 0 };
  /** How that triangle is painted: see `Pieces`. */
  private paint = 0;
  /** Whether triangles share vertices. Then nothing is meant to show between them, so each reaches down to the skyline. */
  private joined = true;
  /** The x beyond which not even an outline shows. */
  private leftmost = 0;
  private rightmost = 0;

  run(frame: Frame): FlatFrame {
    const { triangles, fill, strokeWidth, width, height } = frame;
    const sky = firstFacet(frame);
    const ground = (fill ? FILL : 0) | (strokeWidth ? OUTLINE : 0);
    this.joined = sharesVertices(frame);
    this.leftmost = -strokeWidth;
    this.rightmost = width + strokeWidth;
    this.pieces.rewind(0, 0);
    this.skyline.reset(height + strokeWidth);
    this.addTriangles(frame, sky, triangles.length / 3, ground);
    const groundVertices = this.pieces.vertexCount;
    // A wireframe hides lines, but not the sky.
    if (!fill) this.skyline.reset(height);
    this.addTriangles(frame, 0, sky, FILL);
    const result = this.pieces.toFrame(frame);
    result.sealedFrom = this.joined ? 0 : groundVertices;
    return result;
  }

  private addTriangles(frame: Frame, first: number, end: number, parts: number): void {
    for (let triangle = end - 1; triangle >= first; triangle--) {
      this.paint = triangle * 4 + parts;
      // A triangle that winds the other way faces away.
      if (doubleArea(frame, triangle) < 0) this.addTriangle(frame, triangle);
    }
  }

  private addTriangle({ points, triangles }: Frame, triangle: number): void {
    const { pieces, long, short } = this;
    const a = triangles[triangle * 3] * 2;
    const b = triangles[triangle * 3 + 1] * 2;
    const c = triangles[triangle * 3 + 2] * 2;
    const left = points[a] <= points[b] && points[a] <= points[c] ? a : points[b] <= points[c] ? b : c;
    const right = points[a] > points[b] && points[a] > points[c] ? a : points[b] > points[c] ? b : c;
    const middle = a + b + c - left - right;
    if (points[right] <= this.leftmost || points[left] >= this.rightmost) return;

    drawThrough(long, points, left, right);
    const peaked = points[middle + 1] < heightOf(long, points[middle]);
    const top = peaked ? short : long;
    const bottom = peaked ? long : short;
    const { count, vertexCount } = pieces;
    drawThrough(short, points, left, middle);
    const leftWhole = this.addSpan(top, bottom, points[left], points[middle]);
    drawThrough(short, points, middle, right);
    const rightWhole = this.addSpan(top, bottom, points[middle], points[right]);

    if (leftWhole && rightWhole && pieces.count > count) {
      pieces.rewind(count, vertexCount);
      pieces.add(this.paint, points[a], points[a + 1], points[b], points[b + 1], points[c], points[c + 1]);
    }
  }

  /** Adds what shows of the area between two lines, and raises the skyline over it. Returns whether that is just the whole area. */
  private addSpan(top: Line, bottom: Line, left: number, right: number): boolean {
    let whole = true;
    const end = Math.min(right, this.rightmost);
    for (let from = Math.max(left, this.leftmost); from < end;) {
      const segment = this.skyline.at(from);
      let to = Math.min(end, segment.end);
      // Cut where either line crosses the skyline, so that each stays on one side of it.
      to = firstCrossing(top, segment, from, to);
      to = firstCrossing(bottom, segment, from, to);
      const center = (from + to) / 2;
      const skyline = heightOf(segment, center);
      const clearance = skyline - heightOf(bottom, center);
      if (clearance < -TOUCHING || (this.joined && clearance > TOUCHING)) whole = false;

      if (heightOf(top, center) < skyline) {
        if (this.paint & FILL) this.addFill(top, this.joined || clearance < 0 ? segment : bottom, from, to);
        if (this.paint & OUTLINE) this.addLine(top, from, to);
        if (this.paint & OUTLINE && clearance > -TOUCHING) this.addLine(bottom, from, to);
        this.skyline.raise(segment, top, from, to);
      }
      from = to;
    }
    return whole;
  }

  private addFill(top: Line, bottom: Line, from: number, to: number): void {
    const paint = this.paint & ~OUTLINE;
    const topLeft = heightOf(top, from);
    const topRight = heightOf(top, to);
    const bottomLeft = heightOf(bottom, from);
    const bottomRight = heightOf(bottom, to);
    if (bottomLeft - topLeft > TOUCHING)
      this.pieces.add(paint, from, topLeft, from, bottomLeft, to, topRight);
    if (bottomRight - topRight > TOUCHING)
      this.pieces.add(paint, from, bottomLeft, to, bottomRight, to, topRight);
  }

  /** A line is the outline of a triangle with no area. */
  private addLine(line: Line, from: number, to: number): void {
    const y = heightOf(line, to);
    this.pieces.add(this.paint & ~FILL, from, heightOf(line, from), to, y, to, y);
  }
}

/** Whether painting the triangles in order hides all that should be hidden. */
function isSolid(frame: Frame): boolean {
  const { colors } = frame;
  for (let i = 3; i < colors.length; i += 4) if (colors[i] < 255) return false;
  return frame.fill && !frame.strokeWidth && sharesVertices(frame);
}

/** Each lives as long as its frame's buffers do. */
const flatteners = new WeakMap<object, Flattener>();

/**
 * What a renderer is to draw: the frame itself, or the part of a landscape that is in sight, which
 * the next call for that frame rewrites. A `multisampled` renderer can overlap triangles with no seams.
 */
export function flatten(frame: Frame, multisampled?: boolean): FlatFrame {
  if (!frame.landscape || (multisampled && isSolid(frame))) return frame;
  const flattener = flatteners.get(frame.colors) ?? new Flattener();
  flatteners.set(frame.colors, flattener);
  return flattener.run(frame);
}
