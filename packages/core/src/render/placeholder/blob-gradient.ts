import { hexOf } from '../../color/rgba.js';
import type { Frame } from '../../frame/frame.js';
import type { Size } from '../../mesh/mesh.js';
import { clamp } from '../../mesh/noise.js';
import type { CssLayer, Gradient } from './gradient.js';
import { meanColor, type Patch } from './thumbnail.js';

/** As many as fit in 1 kB. */
const BLOBS = 10;
/** The radii that are tried, as shares of the view. */
const RADII = [0.28, 0.42, 0.66];
/** The patches that are tried, by how far off they are: the very worst is often a lone facet. */
const RANKS = [0, 5, 15];
/** A blob of no more opacity than this is not worth its text. */
const FAINTEST = 0.03;

/** A color, and the opacity from 0 to 1 at which it is laid on. */
interface Ink {
  color: number[];
  peak: number;
}

/** Chooses the ink that turns what is `shown` at a patch into what is `wanted` there. */
type ChooseInk = (wanted: number[], shown: number[]) => Ink;

/** An ellipse of ink, which fades out from the patch at `index`. */
interface Blob extends Patch, Ink {
  index: number;
  across: number;
  down: number;
}

const opacityAt = (blob: Blob, { u, v }: Patch) =>
  blob.peak * clamp(1 - Math.sqrt(((u - blob.u) / blob.across) ** 2 + ((v - blob.v) / blob.down) ** 2));

/** How far a patch is from what is `shown` there, once a share of `color` lies over that. The clearer it is, the less it counts. */
function errorAt(patch: Patch, shown: number[], color: number[], share: number): number {
  let error = 0;
  for (let i = 0; i < 3; i++) error += (shown[i] + (color[i] - shown[i]) * share - patch.color[i]) ** 2;
  return error * (patch.color[3] / 255);
}

/** The error of the whole picture once a blob lies over what is `shown` at each patch. */
function errorWith(blob: Blob, patches: Patch[], shown: number[][]): number {
  let error = 0;
  for (let i = 0; i < patches.length; i++)
    error += errorAt(patches[i], shown[i], blob.color, opacityAt(blob, patches[i]));
  return error;
}

/** Of the blobs of every size on a few of the patches that are furthest off, the one that mends the most. */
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

/** Given the `view`, a blob is placed in pixels and keeps its place in a box of any size; otherwise it stretches. */
function writeBlob({ u, v, across, down }: Blob, stops: string, view?: Size): string {
  const pair = (x: number, y: number) =>
    view
      ? `${Math.round(x * view.width)}px ${Math.round(y * view.height)}px`
      : `${Math.round(x * 100)}% ${Math.round(y * 100)}%`;
  return `radial-gradient(${pair(across, down)} at ${pair(u, v)},${stops})`;
}

/** Layers that resemble a picture of soft regions. Their colors must be written opaque, or they pile up. */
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
 * A mask that resembles the patches' alpha, which is fitted as a gray. Masks cannot lie over each other as colors
 * do, so the ink is white or black: 'add' draws what is below toward opaque, and 'intersect' toward clear.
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
    // A browser that needs the prefix has other words for `maskComposite`.
    WebkitMaskImage: base,
    maskImage: [...layers, base].join(),
    maskComposite: [...blobs.map(({ color }) => (color[0] ? 'add' : 'intersect')), 'add'].join(),
  };
}
