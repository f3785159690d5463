/** Triangles with their adjacency. Edge `e` starts at vertex `triangles[e]`; `halfedges[e]` is its twin, or -1 on the outline. */
export interface Linked {
  triangles: Uint32Array;
  halfedges: Int32Array;
}

/** The edge after this one in its triangle. */
export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);

export const previousEdge = (edge: number): number => (edge % 3 ? edge - 1 : edge + 2);

export function link(halfedges: Int32Array, edge: number, twin: number): void {
  halfedges[edge] = twin;
  if (twin >= 0) halfedges[twin] = edge;
}

/** Swaps an inner edge for the other diagonal of its two triangles. */
export function flip({ triangles, halfedges }: Linked, edge: number): void {
  const twin = halfedges[edge];
  const before = previousEdge(edge);
  const twinBefore = previousEdge(twin);
  const outside = halfedges[before];
  triangles[edge] = triangles[twinBefore];
  triangles[twin] = triangles[before];
  link(halfedges, edge, halfedges[twinBefore]);
  link(halfedges, twin, outside);
  link(halfedges, before, twinBefore);
}
