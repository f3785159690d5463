import type { KeyedMesh, Mesh } from './mesh.js';
import { hash } from './noise.js';

/** Fills in the keys that a mesh left out. */
export function withKeys(mesh: Mesh, seed: number): KeyedMesh {
  const { points, triangles } = mesh;
  const pointKeys = mesh.pointKeys ?? new Uint32Array(points.length / 2).map((_, index) => hash(seed, index));
  let { triangleKeys } = mesh;
  if (!triangleKeys) {
    triangleKeys = new Uint32Array(triangles.length / 3);
    for (let i = 0; i < triangles.length; i += 3) {
      // A sum, so that it does not matter which corner comes first.
      const sum = pointKeys[triangles[i]] + pointKeys[triangles[i + 1]] + pointKeys[triangles[i + 2]];
      triangleKeys[i / 3] = hash(sum | 0, 0);
    }
  }
  return { ...mesh, pointKeys, triangleKeys };
}
