import type { Frame } from 'triangle-kit/core';

export function ripple({ colors, points, triangles }: Frame, time: number) {
  for (let i = 0; i < triangles.length / 3; i++) {
    const x = points[triangles[i * 3] * 2];
    colors[i * 4 + 3] = 160 + 95 * Math.sin(x / 120 - time * 2);
  }
}
