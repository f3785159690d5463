import type { Size } from '../mesh/mesh.js';
import type { FlatFrame, Frame } from '../frame/frame.js';
import { blend } from './blend.js';
import { createCoverage, type Coverage, type Transform } from './coverage.js';
import { BAND } from './edges.js';
import { Facets } from './facets.js';
import { coverOutline, coverTriangle, stretchOf } from './shapes.js';
import { createTiler, fillTiles, type Tiler } from './tiles.js';
import { layWashes } from './washes.js';

const NO_TRIANGLES = /* @__PURE__ */ new Uint32Array(0);

/** The working memory for drawing one frame at a time, in pictures up to `width` pixels wide. */
export interface Rasterizer {
  width: number;
  /** Pixels in a row of a band: a few more than `width`. */
  stride: number;
  tiler: Tiler;
  coverage: Coverage;
  /** A band with the background and the triangles that lie edge to edge. */
  tiles: Int32Array;
  /** The same with overlapping triangles and outlines on top. */
  layered: Int32Array;
  /** The frame's points, in pixels. */
  points: Float32Array;
  /** The first and the last band that each triangle reaches. */
  reach: Int32Array;
}

export function createRasterizer(width: number): Rasterizer {
  const tiler = createTiler(width + 2);
  const { stride } = tiler;
  return {
    width,
    stride,
    tiler,
    coverage: createCoverage(stride, { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 }),
    tiles: new Int32Array(stride * BAND),
    layered: new Int32Array(stride * BAND),
    points: new Float32Array(0),
    reach: new Int32Array(0),
  };
}

/** The transform that makes a frame fill a picture of this size. */
const stretchTo = (frame: Size, { width, height }: Size): Transform => ({
  a: width / frame.width,
  b: 0,
  c: 0,
  d: height / frame.height,
  e: 0,
  f: 0,
});

function placePoints(rasterizer: Rasterizer, points: Float32Array, { a, b, c, d, e, f }: Transform): void {
  if (rasterizer.points.length !== points.length) rasterizer.points = new Float32Array(points.length);
  const placed = rasterizer.points;
  for (let i = 0; i < points.length; i += 2) {
    placed[i] = a * points[i] + c * points[i + 1] + e;
    placed[i + 1] = b * points[i] + d * points[i + 1] + f;
  }
}

/** A triangle that is out of sight, or has a corner that is not finite, reaches no band. */
function findReach(
  rasterizer: Rasterizer,
  triangles: Uint32Array,
  { width, height }: Size,
  margin: number,
): void {
  const count = triangles.length / 3;
  if (rasterizer.reach.length < count * 2) rasterizer.reach = new Int32Array(count * 2);
  const { points, reach } = rasterizer;
  for (let triangle = 0; triangle < count; triangle++) {
    const a = triangles[triangle * 3] * 2;
    const b = triangles[triangle * 3 + 1] * 2;
    const c = triangles[triangle * 3 + 2] * 2;
    const left = Math.min(points[a], points[b], points[c]) - margin;
    const right = Math.max(points[a], points[b], points[c]) + margin;
    const top = Math.min(points[a + 1], points[b + 1], points[c + 1]) - margin;
    const bottom = Math.max(points[a + 1], points[b + 1], points[c + 1]) + margin;
    const seen =
      isFinite(left + right + top + bottom) && right > 0 && left < width && bottom > 0 && top < height;
    reach[triangle * 2] = Math.max(top, 0) / BAND;
    reach[triangle * 2 + 1] = seen ? Math.min(bottom, height) / BAND : -1;
  }
}

/** Calls back for each triangle that shows in the band at hand, in order. */
function eachInBand(
  { coverage, reach }: Rasterizer,
  { triangles }: Frame,
  colors: Uint8ClampedArray,
  visit: (triangle: number) => void,
): void {
  const band = coverage.top / BAND;
  for (let triangle = 0; triangle * 3 < triangles.length; triangle++) {
    if (reach[triangle * 2 + 1] >= band && reach[triangle * 2] <= band && colors[triangle * 4 + 3])
      visit(triangle);
  }
}

/**
 * Starts a picture of a whole frame: background, fills and outlines. Call the result with 0, `BAND`, and so on, in
 * order. Each call gives that many rows of the rasterizer's `stride`, as straight RGBA, good until the next call.
 * A caller that lends its own band as `layered` is spared a copy of any picture with more than flat tiles.
 */
export function startBands(
  rasterizer: Rasterizer,
  frame: FlatFrame,
  { width, height }: Size,
  { transform = stretchTo(frame, { width, height }), layered = rasterizer.layered } = {},
): (top: number) => Int32Array {
  const { tiler, coverage, tiles } = rasterizer;
  const stacked = frame.fill && frame.overlapping;
  const outlined = frame.strokeWidth > 0;
  const washed = frame.fill && !stacked && frame.washes;
  Object.assign(coverage.transform, transform);
  placePoints(rasterizer, frame.points, transform);
  if (stacked || outlined || washed) {
    findReach(rasterizer, frame.triangles, { width, height }, (frame.strokeWidth / 2) * stretchOf(transform));
  }
  const triangles = frame.fill && !stacked ? frame.triangles : NO_TRIANGLES;
  const tiled = { ...frame, width, height, points: rasterizer.points, triangles };

  const facets = washed ? new Facets({ ...rasterizer, layered }, tiled) : undefined;
  const addFacet = (triangle: number) => facets?.add(triangle);
  const layGlints = (triangle: number) => layWashes(coverage, layered, frame, triangle, 0);
  function layFill(triangle: number): void {
    coverTriangle(coverage, frame, triangle);
    blend(coverage, layered, frame.colors, triangle * 4);
    layWashes(coverage, layered, frame, triangle, -1);
  }
  function layOutline(triangle: number): void {
    coverOutline(coverage, frame, triangle);
    blend(coverage, layered, frame.strokeColors, triangle * 4);
  }

  return (top) => {
    coverage.top = top;
    if (facets) {
      facets.start(top);
      eachInBand(rasterizer, frame, frame.colors, addFacet);
      facets.finish();
      eachInBand(rasterizer, frame, frame.colors, layGlints);
    } else {
      fillTiles(tiler, tiled, width, height, top, tiles);
      if (!stacked && !outlined) return tiles;
      layered.set(tiles);
    }
    if (stacked) eachInBand(rasterizer, frame, frame.colors, layFill);
    if (outlined) eachInBand(rasterizer, frame, frame.strokeColors, layOutline);
    return layered;
  };
}
