import type { ContrastGuard } from '../color/contrast.js';
import { toHex } from '../color/rgba.js';
import type { Size } from '../mesh/mesh.js';
import { clamp } from '../mesh/noise.js';
import { guarded, meanColor, type Patch } from './thumbnail.js';

/** As many as fit in the length that a gradient may have. */
const BLOBS = 10;
/** The radii that are tried, as shares of the view. */
const RADII = [0.28, 0.42, 0.66];
/** The patches that are tried, by how far off they are: the very worst is often a lone facet. */
const RANKS = [0, 5, 15];

/** An ellipse of one patch's color, which fades out from that patch. */
interface Blob extends Patch {
  across: number;
  down: number;
}

const opacityAt = (blob: Blob, { u, v }: Patch) =>
  clamp(1 - Math.sqrt(((u - blob.u) / blob.across) ** 2 + ((v - blob.v) / blob.down) ** 2));

/** How far a patch is from what is `shown` there, once a share of `color` lies over that. */
function errorAt(patch: Patch, shown: number[], color: number[], share: number): number {
  let error = 0;
  for (let i = 0; i < 3; i++) error += (shown[i] + (color[i] - shown[i]) * share - patch.color[i]) ** 2;
  return error;
}

/** The error of the whole picture once a blob lies over what is `shown` at each patch. */
function errorWith(blob: Blob, patches: Patch[], shown: number[][]): number {
  let error = 0;
  for (let i = 0; i < patches.length; i++)
    error += errorAt(patches[i], shown[i], blob.color, opacityAt(blob, patches[i]));
  return error;
}

/** Of the blobs of every size on a few of the patches that are furthest off, the one that mends the most. */
function bestBlob(patches: Patch[], shown: number[][]): Blob {
  const worst = patches
    .map((patch, i) => ({ patch, error: errorAt(patch, shown[i], patch.color, 0) }))
    .sort((a, b) => b.error - a.error);
  const blobs = RANKS.flatMap((rank) => {
    const { u, v, color } = worst[rank].patch;
    return RADII.flatMap((across) => RADII.map((down) => ({ u, v, color, across, down })));
  });
  const errors = blobs.map((blob) => errorWith(blob, patches, shown));
  return blobs[errors.indexOf(Math.min(...errors))];
}

/** Lays blobs over a base color, from the bottom up. */
function fitBlobs(patches: Patch[], base: number[]): Blob[] {
  const shown = patches.map(() => [...base]);
  return Array.from({ length: BLOBS }, () => {
    const blob = bestBlob(patches, shown);
    shown.forEach((under, i) => {
      const share = opacityAt(blob, patches[i]);
      for (let channel = 0; channel < 3; channel++)
        under[channel] += (blob.color[channel] - under[channel]) * share;
    });
    return blob;
  });
}

/**
 * CSS layers that resemble an opaque picture of soft regions. Given the `view`, they are placed in
 * pixels and keep their places in a box of any size; otherwise they stretch with it.
 */
export function blobGradient(
  patches: Patch[],
  view: Size | undefined,
  guard: ContrastGuard | undefined,
): string {
  const base = meanColor(patches);
  const blobs = fitBlobs(patches, base).reverse();
  const bytes = guarded([base, ...blobs.map(({ color }) => color)], guard);
  const pair = (u: number, v: number) =>
    view
      ? `${Math.round(u * view.width)}px ${Math.round(v * view.height)}px`
      : `${Math.round(u * 100)}% ${Math.round(v * 100)}%`;
  const layers = blobs.map(
    ({ u, v, across, down }, index) =>
      `radial-gradient(${pair(across, down)} at ${pair(u, v)},${toHex(bytes, index * 4 + 4)},#0000)`,
  );
  return `${layers.join()},linear-gradient(${toHex(bytes)},${toHex(bytes)})`;
}
