import type { Frame } from '../frame.js';
import { GLINT_ENDS, GLINT_STARTS, LEVELS, SHADE, SHEEN_SIZE } from '../sheen.js';
import { doubleArea } from '../../mesh/mesh.js';

/** How near to an edge a point on it may be found, as a share of the triangle's height. */
const ON_EDGE = 1e-3;

/** For each corner of a piece, the shares of its triangle's three corners that make it. */
const shares = /* @__PURE__ */ new Float64Array(9);

function findShares(whole: Frame, triangle: number, { points, triangles }: Frame, piece: number): void {
  const area = doubleArea(whole, triangle);
  for (let corner = 0; corner < 3; corner++) {
    const point = triangles[piece * 3 + corner] * 2;
    let sum = 0;
    for (let i = 0; i < 3; i++) {
      const from = whole.triangles[triangle * 3 + ((i + 1) % 3)] * 2;
      const to = whole.triangles[triangle * 3 + ((i + 2) % 3)] * 2;
      const across =
        (whole.points[from] - points[point]) * (whole.points[to + 1] - points[point + 1]) -
        (whole.points[to] - points[point]) * (whole.points[from + 1] - points[point + 1]);
      // A piece may reach down past its triangle to fill a crack.
      shares[corner * 3 + i] = Math.max(across / area, 0);
      sum += shares[corner * 3 + i];
    }
    for (let i = 0; i < 3; i++) shares[corner * 3 + i] /= sum;
  }
}

/**
 * The sheen of the pieces that a landscape is cut into: each has its own part of its triangle's. `sources` holds
 * four times the index of each piece's triangle, plus less than 4.
 */
export function cutSheen(
  whole: Frame,
  sheen: Float32Array,
  pieces: Frame,
  sources: Uint32Array,
): Float32Array {
  const cut = pieces.washes?.fill(0) ?? new Float32Array(sources.length * SHEEN_SIZE);
  for (let piece = 0; piece < sources.length; piece++) {
    if (!pieces.colors[piece * 4 + 3]) continue;
    const from = (sources[piece] >> 2) * SHEEN_SIZE;
    const to = piece * SHEEN_SIZE;
    findShares(whole, sources[piece] >> 2, pieces, piece);
    for (let i = SHADE; i < GLINT_STARTS; i++) cut[to + i] = sheen[from + i];
    for (let corner = 0; corner < 3; corner++) {
      const here = corner * 3;
      const next = (here + 3) % 9;
      for (let i = 0; i < 3; i++) {
        cut[to + LEVELS + corner] += shares[here + i] * sheen[from + LEVELS + i];
        const opposite = (i + 2) % 3;
        if (shares[here + opposite] > ON_EDGE || shares[next + opposite] > ON_EDGE) continue;
        const end = sheen[from + GLINT_ENDS + i];
        const rise = sheen[from + GLINT_STARTS + i] - end;
        cut[to + GLINT_STARTS + corner] = end + rise * shares[here + i];
        cut[to + GLINT_ENDS + corner] = end + rise * shares[next + i];
      }
    }
  }
  return cut;
}
