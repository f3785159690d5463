import { hexOf } from '../../color/rgba.js';
import type { Frame } from '../../frame/frame.js';
import type { Size } from '../../mesh/mesh.js';
import { clamp } from '../../mesh/noise.js';
import type { CssLayer, Gradient } from './gradient.js';
import { meanColor, type Patch } from './thumbnail.js';

/** As many blobs as fit in 1 kB of CSS. */
const BLOBS = 10;
/** The radii to try, as fractions of the view. */
const RADII = [0.28, 0.42, 0.66];
/** The patches to try as centers, by the rank of their error. The very worst is often a single odd facet. */
const RANKS = [0, 5, 15];
/** A blob with this opacity or less is not worth its bytes. */
const FAINTEST = 0.03;

/** A color, and its opacity from 0 to 1 at the center of a blob. */
interface Ink {
  color: number[];
  peak: number;
}

/** Chooses the ink that turns the color `shown` at a patch into the `wanted` one. */
type ChooseInk = (wanted: number[], shown: number[]) => Ink;

/** An ellipse of ink, which fades out from the patch at `index`. */
interface Blob extends Patch, Ink {
  index: number;
  across: number;
  down: number;
}

const opacityAt = (blob: Blob, { u, v }: Patch) =>
  blob.peak * clamp(1 - Math.sqrt(((u - blob.u) / blob.across) ** 2 + ((v - blob.v) / blob.down) ** 2));

/**
 * The squared error at a patch after `color` is laid over `shown` with opacity `share`. It is weighted by the alpha
 * of the patch.
 */
function errorAt(patch: Patch, shown: number[], color: number[], share: number): number {
  let error = 0;
  for (let i = 0; i < 3; i++) error += (shown[i] + (color[i] - shown[i]) * share - patch.color[i]) ** 2;
  return error * (patch.color[3] / 255);
}

/** The total error after a blob is laid over the colors `shown` at the patches. */
function errorWith(blob: Blob, patches: Patch[], shown: number[][]): number {
  let error = 0;
  for (let i = 0; i < patches.length; i++)
    error += errorAt(patches[i], shown[i], blob.color, opacityAt(blob, patches[i]));
  return error;
}

/** Tries every size of blob on a few of the worst patches, and returns the one that leaves the least error. */
function bestBlob(patches: Patch[], shown: number[][], chooseInk: ChooseInk): Blob {
  const worst = patches
    .map((patch, index) => ({ index, error: errorAt(patch, shown[index], patch.color, 0) }))
    .sort((a, b) => b.error - a.error);
  const blobs = RANKS.flatMap((rank) => {
    const { index } = worst[rank];
    const { u, v } = patches[index];
    const { color, peak } = chooseInk(patches[index].color, shown[index]);
    return RADII.flatMap((across) => RADII.map((down) => ({ index, u, v, color, peak, across, down })));
  });
  const errors = blobs.map((blob) => errorWith(blob, patches, shown));
  return blobs[errors.indexOf(Math.min(...errors))];
}

/** Lays blobs over the patches' mean color. The top one comes first, as in CSS. */
function fitBlobs(patches: Patch[], chooseInk: ChooseInk): Blob[] {
  const base = meanColor(patches);
  const shown = patches.map(() => [...base]);
  return Array.from({ length: BLOBS }, () => {
    const blob = bestBlob(patches, shown, chooseInk);
    shown.forEach((under, i) => {
      const share = opacityAt(blob, patches[i]);
      for (let channel = 0; channel < 3; channel++)
        under[channel] += (blob.color[channel] - under[channel]) * share;
    });
    return blob;
  }).reverse();
}

/**
 * With a `view`, the blob is placed in pixels and stays put in a box of any size. Without one, it stretches with the
 * box.
 */
function writeBlob({ u, v, across, down }: Blob, stops: string, view?: Size): string {
  const pair = (x: number, y: number) =>
    view
      ? `${Math.round(x * view.width)}px ${Math.round(y * view.height)}px`
      : `${Math.round(x * 100)}% ${Math.round(y * 100)}%`;
  return `radial-gradient(${pair(across, down)} at ${pair(u, v)},${stops})`;
}

/**
 * Radial gradients that approximate a picture of soft regions. Their colors must be opaque, or their opacities would
 * add up.
 */
export function blobGradient(frame: Frame, patchesOf: (frame: Frame) => Patch[], view?: Size): Gradient {
  const patches = patchesOf(frame);
  const blobs = fitBlobs(patches, (color) => ({ color, peak: 1 }));
  return {
    stopsIn(other) {
      const own = other === frame ? patches : patchesOf(other);
      return [meanColor(own), ...blobs.map(({ index }) => own[index].color)];
    },
    write(stops) {
      const [base, ...colors] = stops.map((stop) => stop.replace(/^(#\w{6})ff$/, '$1'));
      const layers = blobs.map((blob, i) => writeBlob(blob, `${colors[i]},#0000`, view));
      return `${layers.join()},linear-gradient(${base},${base})`;
    },
  };
}

/**
 * A mask that approximates the patches' alpha, which is fitted as a gray. Masks do not blend as colors do, so the
 * ink is white or black: 'add' makes the masks below more opaque, and 'intersect' makes them more transparent.
 */
export function blobMask(patches: Patch[], view?: Size): CssLayer {
  const grays = patches.map(({ u, v, color: [, , , alpha] }) => ({
    u,
    v,
    color: [alpha, alpha, alpha, 255],
  }));
  const blobs = fitBlobs(grays, ([wanted], [shown]) => {
    const end = wanted > shown ? 255 : 0;
    return { color: [end, end, end], peak: (wanted - shown) / (end - shown || 1) };
  }).filter(({ peak }) => peak > FAINTEST);
  const black = (alpha: number) => hexOf([0, 0, 0, alpha]);
  const base = `linear-gradient(${black(meanColor(grays)[0])} 0 0)`;
  const layers = blobs.map((blob) =>
    writeBlob(
      blob,
      blob.color[0] ? `${black(255 * blob.peak)},#0000` : `${black(255 - 255 * blob.peak)},#000`,
      view,
    ),
  );
  return {
    // A browser that needs the prefix has different keywords for `maskComposite`, so it gets only the base.
    WebkitMaskImage: base,
    maskImage: [...layers, base].join(),
    maskComposite: [...blobs.map(({ color }) => (color[0] ? 'add' : 'intersect')), 'add'].join(),
  };
}
