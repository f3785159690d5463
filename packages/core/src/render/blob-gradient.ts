import type { ContrastGuard } from '../color/contrast.js';
import { toHex } from '../color/rgba.js';
import type { Size } from '../mesh/mesh.js';
import { clamp } from '../mesh/noise.js';
import { guarded, meanColor, type Patch } from './thumbnail.js';

/** As many as fit in the length that a gradient may have. */
const BLOBS = 10;
/** The radii that are tried, as shares of the view. */
const RADII = [0.28, 0.42, 0.66];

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

/** Lays blobs over a base color, each where it mends the most. */
function fitBlobs(patches: Patch[], base: number[]): Blob[] {
  let shown = patches.map(() => base);
  const errorWith = (blob: Blob) =>
    patches.reduce((sum, patch, i) => sum + errorAt(patch, shown[i], blob.color, opacityAt(blob, patch)), 0);

  return Array.from({ length: BLOBS }, () => {
    const worst = patches
      .map((patch, i) => ({ patch, error: errorAt(patch, shown[i], base, 0) }))
      .sort((a, b) => b.error - a.error);
    const { blob } = [0, 5, 15]
      .flatMap((rank) =>
        RADII.flatMap((across) => RADII.map((down) => ({ ...worst[rank].patch, across, down }))),
      )
      .map((blob) => ({ blob, error: errorWith(blob) }))
      .reduce((best, other) => (other.error < best.error ? other : best));
    shown = shown.map((under, i) => {
      const share = opacityAt(blob, patches[i]);
      return under.map((channel, j) => channel + (blob.color[j] - channel) * share);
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
