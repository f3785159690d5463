// One gradient cannot tell both where a picture is and how its colors lie, so a placeholder takes one for each.
import { hexOf, toHex } from '../../color/rgba.js';
import type { Frame } from '../../frame/frame.js';
import { blobGradient, blobMask } from './blob-gradient.js';
import { dissolveGradient } from './dissolve-gradient.js';
import { fitGradient, type CssLayer } from './gradient.js';
import { blurGaps, isOpaque, lookOf } from './scene-gradient.js';
import type { Sketch } from './sketch.js';
import { thumbnail } from './thumbnail.js';

const patchesOf = (frame: Frame) => thumbnail({ ...frame, background: undefined });

/** The frame in white, so that a gradient is fitted to its alpha alone. */
const inWhite = (frame: Frame): Frame => ({
  ...frame,
  colors: frame.colors.map((byte, i) => (i % 4 < 3 ? 255 : byte)),
});

/**
 * For a flow that is translucent or dissolves, and for a `reveal`: its colors as if it covered all, and a gradient of how much it
 * does cover, which a solid background lays over them or else a mask takes away.
 */
export function coveredLayer({ scene, reads }: Sketch): CssLayer | undefined {
  const { frame, guard } = scene;
  const { background } = frame;
  const { isFlow, view, dissolve, reveals } = lookOf(scene);
  if (reads.length || !frame.fill || !frame.colors.length || frame.landscape) return undefined;
  // The plain gradient keeps `contrast`, and a mask would take a translucent background away.
  if (guard || (background && background[3] < 255)) return undefined;
  if (dissolve ? !isFlow : !reveals && (!isFlow || background)) return undefined;
  const patches = patchesOf(frame);
  // With neither effect, only the flow itself can thin out, in regions as soft as its colors.
  const isFlowAlone = !dissolve && !reveals;
  if (isFlowAlone && isOpaque(patches)) return undefined;

  const blobs = blobGradient(frame, () => patches, view);
  const colors = blobs.write(blobs.stopsIn(frame).map((stop) => toHex(Uint8ClampedArray.from(stop))));
  if (isFlowAlone) return { backgroundImage: colors, ...blobMask(patches, view) };

  const white = inWhite(frame);
  const cover = dissolve ? dissolveGradient(white, patchesOf, dissolve) : fitGradient(white, blurGaps);
  const [red, green, blue] = background ?? [0, 0, 0];
  const stops = cover
    .stopsIn(white)
    .map(([, , , alpha]) => hexOf([red, green, blue, background ? 255 - alpha : alpha]));
  const shape = cover.write(stops);
  return background
    ? { backgroundImage: `${shape},${colors}` }
    : { backgroundImage: colors, WebkitMaskImage: shape, maskImage: shape };
}
