import type { FlatFrame } from '../frame/frame.js';

/** Whether the edge between two vertices lies against another triangle. */
export type Touches = (from: number, to: number) => boolean;

/**
 * Finds the edges that two visible triangles share. `vertices` holds each vertex as it is written,
 * so two edges touch if they would be drawn in the same place.
 */
export function findContacts(frame: FlatFrame, vertices: string[]): Touches {
  const { triangles, colors, overlapping, sealedFrom = Infinity } = frame;
  // Triangles that share their vertices cannot move apart, which spares nearly every frame the search.
  if (overlapping || !sealedFrom || vertices.length < triangles.length) return () => !overlapping;

  const edge = (from: number, to: number) => [vertices[from], vertices[to]].sort().join();
  const shared = new Map<string, boolean>();
  triangles.forEach((from, i) => {
    const key = edge(from, triangles[i % 3 < 2 ? i + 1 : i - 2]);
    if (colors[Math.floor(i / 3) * 4 + 3]) shared.set(key, shared.has(key));
  });
  return (from, to) => Math.max(from, to) >= sealedFrom || !!shared.get(edge(from, to));
}
