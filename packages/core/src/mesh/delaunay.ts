import Delaunator from 'delaunator';

/** The Delaunay triangles of any points. */
export const delaunay = (points: Float64Array): Uint32Array => new Delaunator(points).triangles;
