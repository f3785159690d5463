// The layout of `Frame.washes`. A wash is a gradient overlay. Each triangle is filled with its own color, and then
// gets one wash across the whole facet and a narrow one for each glint, which is a highlight along an edge. A wash has
// a level that varies linearly. A positive level is the opacity of the facet's highlight color (its shine), and a
// negative level is the opacity of its shadow color (its shade).
import { doubleArea } from '../mesh/mesh.js';
import type { Frame } from './frame.js';

/** The numbers per triangle: five sets of three, at the offsets below. */
export const SHEEN_SIZE = 15;
/** The level at each corner. */
export const LEVELS = 0;
/** The shade and the shine, each as red, green and blue from 0 to 255. */
export const SHADE = 3;
export const SHINE = 6;
/** The level of the glint along the edge from each corner to the next, at its start and at its end. */
export const GLINT_STARTS = 9;
export const GLINT_ENDS = 12;

/** A glint's width is this many pixels, or this fraction of the triangle's height if that is less. */
export const GLINT_WIDTH = 1;
export const GLINT_SHARE = 0.125;

/** A level below this changes no 8-bit channel by as much as half a step. */
const UNSEEN = 0.002;

/** Holds one wash at a time. It is reused, so that drawing a frame allocates nothing. */
export class Wash {
  /** x, y per corner of a triangle. For a glint they describe a trapezoid, starting with its longer side. */
  readonly corners = new Float64Array(8);
  /** The level at each corner. */
  readonly levels = new Float64Array(4);
  count = 3;
  /** Red, green and blue of the shade, and then of the shine. */
  readonly tints = new Uint8ClampedArray(6);
  /**
   * The level at a point is `base + slopeX * x + slopeY * y`. The fields start as fractions, so that the JavaScript
   * engine never has to change their type.
   */
  base = 0.5;
  slopeX = 0.5;
  slopeY = 0.5;

  /** Loads the facet's own wash if `edge` is -1, or else the glint on that edge. Returns whether it is visible. */
  load(frame: Frame, triangle: number, edge: number): boolean {
    const sheen = frame.washes;
    if (!sheen) return false;
    const { corners, levels } = this;
    const at = triangle * SHEEN_SIZE;
    const isGlint = edge >= 0;
    levels[0] = sheen[isGlint ? at + GLINT_STARTS + edge : at + LEVELS];
    levels[1] = sheen[isGlint ? at + GLINT_ENDS + edge : at + LEVELS + 1];
    levels[2] = isGlint ? (levels[0] + levels[1]) / 2 : sheen[at + LEVELS + 2];
    if (Math.max(Math.abs(levels[0]), Math.abs(levels[1]), Math.abs(levels[2])) < UNSEEN) return false;
    const area = doubleArea(frame, triangle);
    if (!area || !isFinite(area)) return false;

    for (let i = 0; i < 6; i++) this.tints[i] = sheen[at + SHADE + i];
    for (let corner = 0; corner < 3; corner++) {
      const point = frame.triangles[triangle * 3 + ((corner + Math.max(edge, 0)) % 3)] * 2;
      corners[corner * 2] = frame.points[point];
      corners[corner * 2 + 1] = frame.points[point + 1];
    }
    const abX = corners[2] - corners[0];
    const abY = corners[3] - corners[1];
    const acX = corners[4] - corners[0];
    const acY = corners[5] - corners[1];
    this.slopeX = ((levels[1] - levels[0]) * acY - (levels[2] - levels[0]) * abY) / area;
    this.slopeY = ((levels[2] - levels[0]) * abX - (levels[1] - levels[0]) * acX) / area;
    this.base = levels[0] - this.slopeX * corners[0] - this.slopeY * corners[1];
    this.count = isGlint ? 4 : 3;
    if (!isGlint) return true;

    const share = Math.min((GLINT_WIDTH * Math.sqrt(abX * abX + abY * abY)) / Math.abs(area), GLINT_SHARE);
    corners[4] = corners[2] + (acX - abX) * share;
    corners[5] = corners[3] + (acY - abY) * share;
    corners[6] = corners[0] + acX * share;
    corners[7] = corners[1] + acY * share;
    levels[3] = levels[0] + (levels[2] - levels[0]) * share;
    levels[2] = levels[1] + (levels[2] - levels[1]) * share;
    return true;
  }
}
