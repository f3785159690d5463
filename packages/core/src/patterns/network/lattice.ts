import { sidesBeyond, type Size } from '../../mesh/mesh.js';
import { hash } from '../../mesh/noise.js';

/** The homes of the points: an endless lattice of equilateral triangles, cut to what a view needs. */
export interface Lattice {
  /** x, y per point. */
  homes: Float32Array;
  /** A random number per point, the same at any size of view. */
  keys: Uint32Array;
  /** The points that may come into view. */
  seen: number[];
  /** Per line that may come into view: its two points, and which of `STEPS` leads from one to the other. */
  lines: Uint32Array;
  /** Per face that may come into view: its three points, then its three lines. */
  faces: Uint32Array;
  /** For each of `STEPS`, the points around such a line, as offsets from the index of its first. */
  bystanders: Int32Array[];
}

/** Half cells across, and rows down. */
type Step = readonly [number, number];

export const ROW_HEIGHT = Math.sqrt(0.75);

/** To the nearest homes and the next nearest, in one half of the plane. Fewer than one in a hundred short Delaunay edges join any others, and those are left out. */
const STEPS: Step[] = [
  [2, 0],
  [1, 1],
  [-1, 1],
  [3, 1],
  [0, 2],
  [-3, 1],
];

/** Rows, and cells to either side, that hold the far ends of lines in view and the points around those. */
export const BORDER = 4;

/** The homes within 1.7 cells of the middle of a step, without its ends. The nearest come first. */
function around([across, down]: Step): Step[] {
  const distance = ([x, y]: Step) => Math.hypot((x - across / 2) / 2, (y - down / 2) * ROW_HEIGHT);
  const found: Step[] = [];
  for (let y = -2; y <= 3; y++) {
    for (let x = -6 + (y & 1); x <= 6; x += 2) {
      const isEnd = (!x && !y) || (x === across && y === down);
      if (!isEnd && distance([x, y]) < 1.7) found.push([x, y]);
    }
  }
  return found.sort((a, b) => distance(a) - distance(b));
}

/** `margins` say how far from a point's home the ends of its lines, and its dot, may be drawn. */
export function createLattice(
  cellSize: number,
  margins: { lines: number; dots: number },
  view: Size,
  seed: number,
): Lattice {
  const beyond = Math.ceil(Math.max(margins.lines, margins.dots) / cellSize / ROW_HEIGHT / 2) * 2 + BORDER;
  const rows = Math.ceil(view.height / cellSize / ROW_HEIGHT) + beyond * 2;
  // With an odd number of half cells to a row, rows are staggered and a step is the same offset from any point.
  const stride = (Math.ceil(view.width / cellSize) + beyond * 2) * 2 + 1;
  const offsetOf = ([across, down]: Step) => (down * stride + across) / 2;
  const offsets = STEPS.map(offsetOf);

  const keys = new Uint32Array((rows * stride) >> 1);
  const homes = new Float32Array(keys.length * 2);
  for (let point = 0; point < keys.length; point++) {
    const across = ((point * 2) % stride) - beyond * 2;
    const down = Math.floor((point * 2) / stride) - beyond;
    keys[point] = hash(hash(seed, across), down);
    homes[point * 2] = (across * cellSize) / 2;
    homes[point * 2 + 1] = down * cellSize * ROW_HEIGHT;
  }
  const sides = sidesBeyond(homes, view, margins.lines);
  const dotSides = sidesBeyond(homes, view, margins.dots);

  const seen: number[] = [];
  const lines: number[] = [];
  const faces: number[] = [];
  const lineAt = new Map<number, number>();
  function line(from: number, step: number): number {
    const id = from * STEPS.length + step;
    if (!lineAt.has(id)) lineAt.set(id, lines.push(from, from + offsets[step], step) / 3 - 1);
    return lineAt.get(id) as number;
  }
  // A face is two steps that add up to a third.
  const shapes = offsets.flatMap((first, a) =>
    offsets.map((second, b) => [a, b, offsets.indexOf(first + second)]).filter((shape) => shape[2] >= 0),
  );
  for (let point = stride; point < keys.length - stride * 2; point++) {
    // A step from either end of a row would come out at the other.
    const across = (point * 2) % stride;
    if (across < 6 || across >= stride - 6) continue;
    if (!dotSides[point]) seen.push(point);
    for (const [a, b, c] of shapes) {
      const second = point + offsets[a];
      const third = point + offsets[c];
      if (sides[point] & sides[second] & sides[third]) continue;
      faces.push(point, second, third, line(point, a), line(second, b), line(point, c));
    }
  }

  return {
    homes,
    keys,
    seen,
    lines: Uint32Array.from(lines),
    faces: Uint32Array.from(faces),
    bystanders: STEPS.map((step) => Int32Array.from(around(step), offsetOf)),
  };
}
