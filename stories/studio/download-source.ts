// What the download dialog offers for each page.
import { fromShape, type Pattern, type Shape } from 'triangle-kit/core';
import { onPage, patternOf, presetNamed, type Size } from './design.js';
import { sizeWithRatio } from './files.js';
import { inkOf, offPage, PAPERS, themeFor } from './fit.js';
import type { State } from './link.js';
import { logoOf, logoOptions } from './logo.js';
import { readSocialImage, type SocialImage } from './social-image.js';

export interface DownloadSource {
  /** The start of the file's name. */
  name: string;
  patternFor(size: Size, isVideo: boolean): Pattern;
  /** A size with the picture's own aspect ratio. The dialog opens on it. */
  ownSize?: Size;
  /** Replaces the pattern in a PNG at the social card's size. The dialog opens on that. */
  social?: SocialImage;
  /** Adds the JSON format. */
  shape?: Shape;
}

/** The margin around a logo in a video, as a share of its longer side. The entrance needs it. */
const VIDEO_MARGIN = 0.2;

function withMargin({ width, height, regions, version }: Shape): Shape {
  const margin = Math.ceil(VIDEO_MARGIN * Math.max(width, height));
  return {
    version,
    width: width + 2 * margin,
    height: height + 2 * margin,
    regions: regions.map(({ outlines, colors }) => ({
      outlines: outlines.map((outline) => outline.map((coordinate) => coordinate + margin)),
      colors,
    })),
  };
}

export function backgroundSource({ design, view }: State): DownloadSource {
  const alone = offPage(design);
  const pattern = patternOf(alone);
  return {
    name: presetNamed(design.preset)?.name ?? 'triangles',
    patternFor: () => pattern,
    social: view.page === 'social' ? readSocialImage(onPage(alone, 'social')) : undefined,
  };
}

/** A still is the finished logo on a transparent background. A video has the entrance, on the page's color. */
export function logoSource({ design, view }: State, shape: Shape, isFile: boolean): DownloadSource {
  const scheme = themeFor(inkOf(design));
  const options = { ...logoOptions(design.colors, logoOf(view), isFile), scheme };
  const still = fromShape(shape, { ...options, assemble: false });
  const video = fromShape(withMargin(shape), { ...options, background: PAPERS[scheme] });
  return {
    name: 'logo',
    patternFor: (_, isVideo) => (isVideo ? video : still),
    ownSize: sizeWithRatio(shape.width / shape.height),
    shape,
  };
}
