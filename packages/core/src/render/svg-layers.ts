import { toHex } from '../color/rgba.js';
import type { SvgWashes } from './sheen/svg.js';
import { sidesBeyond } from '../mesh/mesh.js';
import type { FlatFrame, Frame } from '../frame/frame.js';
import { findContacts } from './svg-contacts.js';

export type Attributes = Record<string, string | number>;

/** Takes one polygon. A paint is a hex color, a gradient's URL, or empty for none. */
export type AddShape = (
  corners: string,
  fill: string,
  stroke: string,
  opacity: number,
  transform?: string,
) => void;

/** One group of polygons. */
export interface SvgLayer {
  attributes: Attributes;
  /** Set if polygons with different fills may be drawn in any order. */
  unordered?: boolean;
  write(add: AddShape): void;
}

/** Takes a triangle's vertex indices, its color, its alpha from 1 to 255, and its own index. */
type Visit = (a: number, b: number, c: number, color: string, alpha: number, triangle: number) => void;

/** Lengths are in whole tenths of a pixel, which are shorter than fractions and several times faster to write. */
const UNITS = 10;

/** In a landscape, corners lie along other triangles' edges, and rounding them to tenths would open pinholes. */
const FINE_UNITS = 100;

/** The width of the line that hides a seam, in pixels. One of a single pixel still leaks on diagonals. */
const SEAL_WIDTH = 1.2;

const toOpacity = (alpha: number): number => Math.round(alpha / 0.255) / 1000;

/** The alpha that all visible triangles share, or else 255. */
function solidAlpha(colors: Uint8ClampedArray): number {
  let shared = 0;
  for (let i = 3; i < colors.length; i += 4) {
    shared ||= colors[i];
    if (colors[i] && colors[i] !== shared) return 255;
  }
  return shared;
}

/** The triangles' colors, with an opaque background mixed into those that lie straight on it. */
function fillsOf({ colors, background, overlapping }: Frame): Uint8ClampedArray {
  if (overlapping || background?.[3] !== 255) return colors;
  return colors.map((value, i) => {
    const behind = background[i % 4];
    return i % 4 === 3 ? value && 255 : behind + ((value - behind) * colors[i | 3]) / 255;
  });
}

/**
 * How to draw a frame in SVG with no seams. Two antialiased edges that meet let the page show
 * through, so where solid triangles touch they get a thin line of their own color. That would blend
 * translucent ones twice, so those give up antialiasing, unless they all share one alpha that the
 * group can take, or the background makes them solid. An edge that touches nothing stays exactly where it is.
 */
export function svgLayers(frame: FlatFrame, washes?: SvgWashes): SvgLayer[] {
  const { width, height, points, triangles, background, strokeWidth, overlapping } = frame;
  const colors = fillsOf(frame);
  const filled = { ...frame, colors };
  const units = frame.sealedFrom === undefined ? UNITS : FINE_UNITS;
  const toVertex = (x: number, y: number): string =>
    `${Math.round(x * units) | 0} ${Math.round(y * units) | 0}`;

  // What is not set here would be inherited from the page's rules for its icons.
  const layer = (attributes: Attributes, write: SvgLayer['write']): SvgLayer => ({
    attributes: { transform: `scale(${1 / units})`, fill: 'none', stroke: 'none', ...attributes },
    write,
  });

  // Each vertex is shared by about six triangles, so it is formatted once.
  const vertices: string[] = [];
  for (let i = 0; i < points.length; i += 2) vertices.push(toVertex(points[i], points[i + 1]));
  const corners = (a: number, b: number, c: number) => `${vertices[a]} ${vertices[b]} ${vertices[c]}`;
  const sides = sidesBeyond(points, frame, strokeWidth + 1);
  const touches = findContacts(frame);
  const enclosed = (a: number, b: number, c: number) => touches(a, b) && touches(b, c) && touches(c, a);
  const solid = overlapping ? 0 : solidAlpha(colors);

  function eachInView(paints: Uint8ClampedArray, wanted: (alpha: number) => unknown, visit: Visit): void {
    for (let i = 0, offset = 0; i < triangles.length; i += 3, offset += 4) {
      const alpha = paints[offset + 3];
      const a = triangles[i];
      const b = triangles[i + 1];
      const c = triangles[i + 2];
      if (alpha && wanted(alpha) && !(sides[a] & sides[b] & sides[c]))
        visit(a, b, c, toHex(paints, offset), alpha, i / 3);
    }
  }

  const translucent = (touching: boolean) =>
    layer({ 'shape-rendering': touching ? 'crispEdges' : 'auto' }, (add) =>
      eachInView(
        colors,
        (alpha) => frame.fill && alpha !== solid,
        (a, b, c, color, alpha, triangle) => {
          if (touching !== (touches(a, b) || touches(b, c) || touches(c, a))) return;
          add(corners(a, b, c), color, '', toOpacity(alpha));
          if (overlapping) washes?.write(filled, triangle, units, add);
        },
      ),
    );

  const solids = (add: AddShape) =>
    eachInView(
      colors,
      (alpha) => frame.fill && alpha === solid,
      (a, b, c, color) => {
        if (enclosed(a, b, c)) return add(corners(a, b, c), color, color, 1);
        for (const [from, to] of [
          [a, b],
          [b, c],
          [c, a],
        ])
          if (touches(from, to)) add(`${vertices[from]} ${vertices[to]}`, '', color, 1);
        add(corners(a, b, c), color, '', 1);
      },
    );

  return [
    layer({}, (add) => {
      const view = `0 0 ${toVertex(width, 0)} ${toVertex(width, height)} ${toVertex(0, height)}`;
      if (background) add(view, toHex(background), '', toOpacity(background[3]));
    }),
    translucent(true),
    translucent(false),
    layer(
      { 'stroke-width': SEAL_WIDTH * units, 'stroke-linejoin': 'bevel', opacity: toOpacity(solid) },
      solids,
    ),
    {
      ...layer({}, (add) =>
        eachInView(
          colors,
          () => frame.fill && !overlapping && washes,
          (_a, _b, _c, _color, _alpha, triangle) => washes?.write(filled, triangle, units, add),
        ),
      ),
      unordered: true,
    },
    layer({ 'stroke-width': strokeWidth * units, 'stroke-linejoin': 'round' }, (add) =>
      eachInView(
        frame.strokeColors,
        () => strokeWidth,
        (a, b, c, color, alpha) => add(corners(a, b, c), '', color, toOpacity(alpha)),
      ),
    ),
  ];
}
