import type { Pattern, PatternOptions } from 'triangle-kit/core';
import { Triangles } from 'triangle-kit';

interface Options {
  blades: number;
  colors: string[];
}

// The stages are defined once, so that two pinwheels with equal options count as the same pattern.
const stages: Pattern<Options> = {
  colorOptions: ['colors'],

  mesh({ width, height, options: { blades } }) {
    const points = [width / 2, height / 2];
    const triangles = [];
    for (let blade = 0; blade < blades; blade++) {
      const angle = (blade / blades) * 2 * Math.PI;
      points.push(
        width / 2 + (width + height) * Math.cos(angle),
        height / 2 + (width + height) * Math.sin(angle),
      );
      triangles.push(0, blade + 1, ((blade + 1) % blades) + 1);
    }
    return { points: Float32Array.from(points), triangles: Uint32Array.from(triangles) };
  },

  colors(_, { options: { blades, colors }, readColor }) {
    const bytes = Array.from({ length: blades }, (_, blade) =>
      readColor(colors[blade % colors.length], 'colors'),
    );
    return Uint8ClampedArray.from(bytes.flat());
  },
};

const pinwheel = (options: Options & PatternOptions): Pattern<Options> => ({ ...stages, options });

export const Pinwheel = () => (
  <Triangles
    pattern={pinwheel({ blades: 36, colors: ['#4a1fb8', '#9a2bd0', '#f0429a'], shimmer: { amount: 0.6 } })}
  />
);
