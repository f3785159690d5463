import type Delaunator from 'delaunator';
import { TriangleKitError } from '../options/error.js';

// The default grid does without delaunator, which is a sixth of a background's weight. So a page
// loads it only for the layouts that need it, unless it has it already through `render`.
let Triangulator: typeof Delaunator | undefined;
let failure: TriangleKitError | undefined;

export function provideDelaunator(implementation: typeof Delaunator): void {
  Triangulator = implementation;
}

/** The Delaunay triangles of any points. Until the code is there it throws a promise: try again once that settles. */
export function delaunay(points: Float64Array): Uint32Array {
  if (Triangulator) return new Triangulator(points).triangles;
  throw (
    failure ??
    import('./delaunator-chunk.js').then(
      (chunk) => provideDelaunator(chunk.Delaunator),
      (cause: unknown) =>
        (failure = new TriangleKitError('grid', 'the code for this layout did not load.', { cause })),
    )
  );
}
