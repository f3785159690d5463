import { SKY_COUNT, type Layout } from './layout.js';

/**
 * Writes the ground's triangles so that, in every column of pixels, they run from far to near.
 * Between two rows they form a strip, in which each shares one rung with the next. A rung that
 * leans right on the screen has the farther of the two on its left, and otherwise on its right.
 */
export function joinRows({ reach, middle }: Layout, points: Float32Array, triangles: Uint32Array): void {
  let next = SKY_COUNT * 3;
  for (let row = reach.length - 2; row >= 0; row--) {
    const nearStart = middle[row] - reach[row];
    const farStart = middle[row + 1] - reach[row];
    // Rung `i` joins near vertex `(i + nearFirst) >> 1` to far vertex `(i + farFirst) >> 1`.
    const farFirst = row & 1;
    const nearFirst = 1 - farFirst;
    const count = reach[row] * 4;

    let waitingFrom = 0;
    for (let rung = 1; rung <= count; rung++) {
      const nearX = points[(nearStart + ((rung + nearFirst) >> 1)) * 2];
      const farX = points[(farStart + ((rung + farFirst) >> 1)) * 2];
      if (farX < nearX && rung < count) continue;
      for (let i = rung - 1; i >= waitingFrom; i--) {
        const nearCorner = nearStart + ((i + nearFirst) >> 1);
        const farCorner = farStart + ((i + farFirst) >> 1);
        triangles[next++] = farCorner;
        triangles[next++] = nearCorner;
        triangles[next++] = ((i + nearFirst) & 1 ? nearCorner : farCorner) + 1;
      }
      waitingFrom = rung;
    }
  }
}
