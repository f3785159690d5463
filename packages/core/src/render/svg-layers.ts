import { toHex } from '../color/rgba.js';
import { sidesBeyond } from '../mesh/mesh.js';
import type { Frame } from '../patterns/frame.js';

export type Attributes = Record<string, string | number>;

/** One group of paths. Each path takes its paint from its own `color`, and is skipped if its alpha is 0. */
export interface SvgLayer {
  attributes: Attributes;
  colors: Uint8ClampedArray;
  /** Plain `opacity` would do, but makes a browser draw each path off screen first. */
  opacityAttribute: 'fill-opacity' | 'stroke-opacity';
  /** The alpha, from 0 to 255, of the path for a triangle of this alpha. */
  alphaOf(alpha: number): number;
}

const toOpacity = (alpha: number): number => Math.round(alpha / 0.255) / 1000;

export const backgroundAttributes = ({ background, width, height }: Frame): Attributes =>
  background
    ? { width: +width, height: +height, fill: toHex(background), opacity: toOpacity(background[3]) }
    : {};

/**
 * How to draw a frame in SVG with no seams. Two antialiased edges that meet let the page show
 * through, so solid triangles get a thin outline of their own color. That would blend translucent
 * ones twice, so those give up antialiasing, unless they all share one alpha that the group can take.
 */
export function svgLayers({ colors, strokeColors, strokeWidth, fill, overlapping }: Frame): SvgLayer[] {
  let most = 0;
  let least = 255;
  for (let i = 3; i < colors.length; i += 4) {
    if (colors[i] > most) most = colors[i];
    if (colors[i] && colors[i] < least) least = colors[i];
  }
  const solid = overlapping ? NaN : most === least ? most : 255;
  const outline = { stroke: 'currentColor', 'stroke-linejoin': 'round' };
  return [
    {
      attributes: { fill: 'currentColor', 'shape-rendering': overlapping ? 'auto' : 'crispEdges' },
      colors,
      opacityAttribute: 'fill-opacity',
      alphaOf: (alpha) => (fill && alpha !== solid ? alpha : 0),
    },
    {
      attributes: { fill: 'currentColor', ...outline, opacity: toOpacity(solid || 255) },
      colors,
      opacityAttribute: 'fill-opacity',
      alphaOf: (alpha) => (fill && alpha === solid ? 255 : 0),
    },
    {
      attributes: { fill: 'none', ...outline, 'stroke-width': +strokeWidth },
      colors: strokeColors,
      opacityAttribute: 'stroke-opacity',
      alphaOf: (alpha) => (strokeWidth ? alpha : 0),
    },
  ];
}

const DECIMALS = ['', '.1', '.2', '.3', '.4', '.5', '.6', '.7', '.8', '.9'];

/** A coordinate to a tenth of a pixel. Integers turn into text several times faster than fractions. */
function format(coordinate: number): string {
  const tenths = (Math.abs(coordinate) * 10 + 0.5) | 0;
  return (coordinate < 0 ? '-' : '') + ((tenths / 10) | 0) + DECIMALS[tenths % 10];
}

/** Calls `visit` with the corners (to go between `M` and `Z`), color and opacity of each visible triangle in a layer. */
export function pathWriter(frame: Frame) {
  const { points, triangles } = frame;
  // Each vertex is shared by about six triangles, so it is formatted once.
  const vertices: string[] = [];
  for (let i = 0; i < points.length; i += 2) vertices.push(` ${format(points[i])} ${format(points[i + 1])}`);
  const sides = sidesBeyond(points, frame, frame.strokeWidth + 1);

  return (
    { colors, alphaOf }: SvgLayer,
    visit: (corners: string, color: string, opacity: number) => void,
  ): void => {
    for (let i = 0, offset = 0; i < triangles.length; i += 3, offset += 4) {
      const alpha = alphaOf(colors[offset + 3]);
      const a = triangles[i];
      const b = triangles[i + 1];
      const c = triangles[i + 2];
      if (alpha && !(sides[a] & sides[b] & sides[c])) {
        visit(
          vertices[a] + vertices[b] + vertices[c],
          toHex(colors, offset),
          alpha < 255 ? toOpacity(alpha) : 1,
        );
      }
    }
  };
}
