/** Triangles with their adjacency. Edge `e` starts at vertex `triangles[e]`; `halfedges[e]` is its opposite half-edge, or -1 on the outline. */
export interface Linked {
  triangles: Uint32Array;
  halfedges: Int32Array;
}

/** The edge after this one in its triangle. */
export const nextEdge = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);

export const previousEdge = (edge: number): number => (edge % 3 ? edge - 1 : edge + 2);

export function link(halfedges: Int32Array, edge: number, opposite: number): void {
  halfedges[edge] = opposite;
  if (opposite >= 0) halfedges[opposite] = edge;
}

/** Swaps an inner edge for the other diagonal of its two triangles. */
export function flip({ triangles, halfedges }: Linked, edge: number): void {
  const opposite = halfedges[edge];
  const before = previousEdge(edge);
  const oppositeBefore = previousEdge(opposite);
  const outside = halfedges[before];
  triangles[edge] = triangles[oppositeBefore];
  triangles[opposite] = triangles[before];
  link(halfedges, edge, halfedges[oppositeBefore]);
  link(halfedges, opposite, outside);
  link(halfedges, before, oppositeBefore);
}
