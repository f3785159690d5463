// One gradient cannot describe both the area that a picture covers and its colors, so this uses one for each.
import { hexOf, toHex } from '../../color/rgba.js';
import type { Frame } from '../../frame/frame.js';
import { blobGradient, blobMask } from './blob-gradient.js';
import { dissolveGradient } from './dissolve-gradient.js';
import { fitGradient, type CssLayer } from './gradient.js';
import { blurGaps, isOpaque, layoutOf } from './scene-gradient.js';
import type { Sketch } from './sketch.js';
import { thumbnail } from './thumbnail.js';

const patchesOf = (frame: Frame) => thumbnail({ ...frame, background: undefined });

/** The frame in white, so that a gradient is fitted to its alpha alone. */
const inWhite = (frame: Frame): Frame => ({
  ...frame,
  colors: frame.colors.map((byte, i) => (i % 4 < 3 ? 255 : byte)),
});

/**
 * For a 'flow' coloring that is translucent or dissolves, and for `reveal`. One gradient holds the colors, as if the
 * picture covered the whole box, and another holds the coverage. With an opaque background, the second is painted
 * over the first in that color. With no background, it is a mask.
 */
export function coveredLayer({ scene, reads }: Sketch): CssLayer | undefined {
  const { frame, guard } = scene;
  const { background } = frame;
  const { isFlow, view, dissolve, reveals } = layoutOf(scene);
  if (reads.length || !frame.fill || !frame.colors.length || frame.landscape) return undefined;
  // Only the plain gradient enforces `contrast`, and a mask would also remove a translucent background.
  if (guard || (background && background[3] < 255)) return undefined;
  if (dissolve ? !isFlow : !reveals && (!isFlow || background)) return undefined;
  const patches = patchesOf(frame);
  // With neither effect, transparency can only come from the palette, in regions as soft as the flow's colors.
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
