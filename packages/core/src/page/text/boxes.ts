import type { Box, TextBox } from '../../effects/effect.js';

/** Combines two boxes edge by edge: the left and top edges with `start`, and the other two with `end`. */
const combine =
  (start: (a: number, b: number) => number, end = start) =>
  (a: Box, b: Box): Box => ({
    left: start(a.left, b.left),
    top: start(a.top, b.top),
    right: end(a.right, b.right),
    bottom: end(a.bottom, b.bottom),
  });

export const intersect = combine(Math.max, Math.min);
const union = combine(Math.min, Math.max);
export const addEdges = combine((a, b) => a + b);

export const boxOf = (left: number, top: number, right = left, bottom = top): Box => ({
  left,
  top,
  right,
  bottom,
});

export const shift = (box: Box, x: number, y: number): Box => addEdges(box, boxOf(x, y));

export const grow = (box: Box, by: number): Box => addEdges(box, boxOf(-by, -by, by, by));

/** False for an empty box, and for the box of one pixel that holds text for screen readers only. */
export const hasArea = ({ left, top, right, bottom }: Box): boolean =>
  right - left > 1.5 && bottom - top > 1.5;

/** Boxes are rounded outward to this many pixels, so that text which barely moves changes nothing. */
const GRID = 2;

/** Up to this many lines, each has a box of its own. */
const FEW_LINES = 60;

/** The widest gap that a merged box bridges, in pixels: between words, and between lines where there are many. */
const WORD_GAP = 8;
const LINE_GAP = 64;

/** How many earlier boxes of the same kind a box is compared with. */
const LOOK_BACK = 12;

function join(boxes: TextBox[], belongTogether: (a: Box, b: Box) => boolean): TextBox[] {
  const kinds = new Map<string, TextBox[]>();
  for (const box of boxes) {
    const kind = [box.color, box.overlay, box.isLarge, box.isBehind].join(' ');
    const joined = kinds.get(kind) ?? [];
    kinds.set(kind, joined);
    const other = joined.slice(-LOOK_BACK).find((earlier) => belongTogether(earlier, box));
    if (other) Object.assign(other, union(other, box));
    else joined.push(box);
  }
  return [...kinds.values()].flat();
}

const gapX = (a: Box, b: Box) => Math.max(a.left - b.right, b.left - a.right);
const gapY = (a: Box, b: Box) => Math.max(a.top - b.bottom, b.top - a.bottom);

const onOneLine = (a: Box, b: Box) =>
  gapX(a, b) <= WORD_GAP && Math.abs(a.top - b.top) + Math.abs(a.bottom - b.bottom) < WORD_GAP;

const inOneBlock = (a: Box, b: Box) => gapX(a, b) <= WORD_GAP && gapY(a, b) <= LINE_GAP;

/** Joins nearby boxes of one kind of text, in place, so that a frame's cost does not grow with the amount of text. */
export function mergeBoxes(boxes: TextBox[]): TextBox[] {
  const lines = boxes.length > FEW_LINES * 10 ? boxes : join(boxes, onOneLine);
  return (lines.length > FEW_LINES ? join(lines, inOneBlock) : lines).map((box) => ({
    ...box,
    ...roundOutward(box, box),
  }));
}

const roundOutward = combine(
  (edge) => Math.floor(edge / GRID) * GRID,
  (edge) => Math.ceil(edge / GRID) * GRID,
);
