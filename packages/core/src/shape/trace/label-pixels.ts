// Saved pictures depend on every constant in this file.
import type { Work } from '../../shared/work.js';
import { brightnessOf, difference, ROWS_PER_STEP, type Bitmap } from './bitmap.js';

/** Neighbors that differ by no more than this are in one area, so a gradient stays whole. */
const SMOOTH = 10;

/** The same in an opaque file, which is often a JPEG and so has noise along its edges. */
const SMOOTH_IF_OPAQUE = 15;

/** How far from the color of a plain background a pixel of it may be. */
const BACKGROUND_NOISE = 14;

/** How many pixels away a blended pixel looks for the area that it is most like. */
const REACH = 3;

/** The label of a pixel that is part of the shape, but of no area yet. */
const PENDING = -1;

export interface Labels {
  /** For each pixel, 0 if it is outside the shape, and otherwise a positive number that stands for its area. */
  labels: Int32Array;
  /** The share of the picture that is noise or texture rather than areas of color. */
  texture: number;
}

/** The color of nine tenths of an opaque picture's border, if it has one. */
function plainBackground({ width, height, pixels, isOpaque }: Bitmap): number | undefined {
  if (!isOpaque) return undefined;
  const border: number[] = [];
  for (let x = 0; x < width; x++) border.push(pixels[x], pixels[(height - 1) * width + x]);
  for (let y = 0; y < height; y++) border.push(pixels[y * width], pixels[y * width + width - 1]);
  const corners = [0, width - 1, (height - 1) * width, height * width - 1].map((i) => pixels[i]);
  // A logo may be cropped so closely that it covers much of the border, though not the corners.
  const needed = corners.every((corner) => difference(corner, corners[0]) <= BACKGROUND_NOISE) ? 0.4 : 0.9;
  return corners.find(
    (color) =>
      border.filter((pixel) => difference(pixel, color) <= BACKGROUND_NOISE).length >= border.length * needed,
  );
}

/**
 * Divides a picture into areas of smooth color. Pixels that blend two areas, as antialiasing does, are left out at
 * first so that they do not join the two. Each then goes to the area nearby that it is most like.
 * No area has pixels on both sides of the brightness `divide`.
 */
export function* labelPixels(bitmap: Bitmap, divide = 0): Work<Labels> {
  const { width, height, pixels, isOpaque } = bitmap;
  const halfAlpha = bitmap.fullAlpha >> 1;
  const smooth = isOpaque ? SMOOTH_IF_OPAQUE : SMOOTH;
  const labels = new Int32Array(pixels.length);
  const background = plainBackground(bitmap);
  /** A union-find forest. `backdrop` counts an area's pixels that have the color of the background. */
  const areas = [{ parent: 0, size: 0, inner: 0, contacts: 0, backdrop: 0 }];

  const isSolid = (i: number) => pixels[i] >>> 24 > halfAlpha;

  function rootOf(label: number): number {
    while (areas[label].parent !== label) {
      areas[label].parent = areas[areas[label].parent].parent;
      label = areas[label].parent;
    }
    return label;
  }

  /** Whether a pixel is a step between its neighbors on either side. */
  function isBlend(i: number, stride: number): boolean {
    const before = difference(pixels[i], pixels[i - stride]);
    if (before <= smooth || !isSolid(i - stride) || !isSolid(i + stride)) return false;
    const after = difference(pixels[i], pixels[i + stride]);
    return after > smooth && difference(pixels[i - stride], pixels[i + stride]) > Math.max(before, after);
  }

  const labelIfAlike = (i: number, other: number) =>
    labels[other] > 0 &&
    difference(pixels[i], pixels[other]) <= smooth &&
    brightnessOf(pixels[i]) < divide === brightnessOf(pixels[other]) < divide
      ? labels[other]
      : 0;

  function count(i: number, label: number) {
    labels[i] = label;
    const area = areas[label];
    area.size++;
    if (background !== undefined && difference(pixels[i], background) <= BACKGROUND_NOISE) area.backdrop++;
    return area;
  }

  function joinRow(y: number): void {
    for (let x = 0, i = y * width; x < width; x++, i++) {
      const pixel = pixels[i];
      if (pixel >>> 24 <= halfAlpha) continue;
      const inFlat = x && y && pixel === pixels[i - 1] && pixel === pixels[i - width] ? labels[i - 1] : 0;
      if (inFlat > 0 && inFlat === labels[i - width]) {
        count(i, inFlat).inner++;
        continue;
      }
      if ((x && x < width - 1 && isBlend(i, 1)) || (y && y < height - 1 && isBlend(i, width))) {
        labels[i] = PENDING;
        continue;
      }
      const left = x && labelIfAlike(i, i - 1);
      const above = y && labelIfAlike(i, i - width);
      const label = left || above || areas.length;
      if (label === areas.length) areas.push({ parent: label, size: 0, inner: 0, contacts: 0, backdrop: 0 });
      if (above && above !== label) areas[rootOf(label)].parent = rootOf(above);
      const area = count(i, label);
      if (left && above) area.inner++;
      else if ((x && !left && labels[i - 1]) || (y && !above && labels[i - width])) area.contacts++;
    }
  }

  function* eachRow(step: (y: number) => void): Work {
    for (let y = 0; y < height; y++) {
      step(y);
      if (y % ROWS_PER_STEP === 0) yield;
    }
  }

  yield* eachRow(joinRow);
  areas.forEach((area, label) => {
    const root = areas[rootOf(label)];
    if (root === area) return;
    root.size += area.size;
    root.inner += area.inner;
    root.contacts += area.contacts;
    root.backdrop += area.backdrop;
  });

  // Compression and sharpening leave specks and thin fringes along edges.
  const leastSize = Math.max(3, pixels.length / (isOpaque ? 20_000 : 60_000));
  const leastInner = isOpaque ? 0.5 : 0.3;
  const kept = Int32Array.from(areas, (_, label) => {
    const { size, inner, contacts } = areas[rootOf(label)];
    const isFringe = inner < size * leastInner && contacts > size * 0.2;
    return label && (size < leastSize || isFringe ? PENDING : rootOf(label));
  });
  let pending: number[] = [];
  let solid = 0;
  yield* eachRow((y) => {
    for (let i = y * width; i < (y + 1) * width; i++) {
      if (!labels[i]) continue;
      solid++;
      if (labels[i] > 0) labels[i] = kept[labels[i]];
      if (labels[i] === PENDING) pending.push(i);
    }
  });

  function mostAlike(i: number): number {
    const x = i % width;
    const y = (i - x) / width;
    let best = PENDING;
    let least = Infinity;
    for (let row = Math.max(0, y - REACH); row <= Math.min(height - 1, y + REACH); row++) {
      for (let column = Math.max(0, x - REACH); column <= Math.min(width - 1, x + REACH); column++) {
        const other = row * width + column;
        if (labels[other] <= 0) continue;
        const cost = difference(pixels[i], pixels[other]) + 2 * ((row - y) ** 2 + (column - x) ** 2);
        if (cost >= least) continue;
        least = cost;
        best = labels[other];
      }
    }
    return best;
  }

  // Blended pixels lie next to an area. What the first round leaves over is texture.
  let texture = 0;
  for (let round = 0; round < 4 && texture < 0.1; round++) {
    const chosen: number[] = [];
    for (const i of pending) if (chosen.push(mostAlike(i)) % 4096 === 0) yield;
    pending.forEach((i, index) => (labels[i] = chosen[index]));
    pending = pending.filter((i) => labels[i] === PENDING);
    if (!round) texture = pending.length / (solid || 1);
  }
  for (const i of pending) labels[i] = 0;

  if (background !== undefined) {
    const visible = Int32Array.from(areas, ({ size, backdrop }, label) =>
      backdrop > size * 0.8 ? 0 : label,
    );
    yield* eachRow((y) => {
      for (let i = y * width; i < (y + 1) * width; i++) labels[i] = visible[labels[i]];
    });
  }
  return { labels, texture };
}
