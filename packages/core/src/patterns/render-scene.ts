import Delaunator from 'delaunator';
import type { ReadColor } from '../color/rgba.js';
import { createPointer } from '../effects/pointer.js';
import { provideDelaunator } from '../mesh/delaunay.js';
import type { Point } from '../mesh/mesh.js';
import { randomSeed } from '../mesh/noise.js';
import { fields, number, optional, seconds } from '../options/rules.js';
import type { Pattern } from './pattern.js';
import { buildScene, checkPattern, type Scene } from './scene.js';

// A picture that is made in one call cannot wait for code to load.
provideDelaunator(Delaunator);

export interface Moment {
  width: number;
  height: number;
  /** The moment to draw, in seconds. */
  time?: number;
  /** Where the pointer rests, for the effects that follow it. */
  pointer?: Point;
}

const resolve = fields({
  width: number(undefined, 1),
  height: number(undefined, 1),
  time: seconds(0),
  pointer: optional((value, option) => {
    // Read field by field, so that a DOMPoint or what `usePointer` holds will do.
    const { x, y, inside = true } = value as Point & { inside?: boolean };
    return createPointer(number()(x, `${option}.x`), number()(y, `${option}.y`), +inside);
  }),
});

/** Runs the whole pipeline once. */
export function renderScene(pattern: Pattern, options: Moment, page?: ReadColor): Scene {
  const checked = checkPattern(pattern);
  checked.options.seed ??= randomSeed();
  const { time, pointer, ...size } = resolve(options);
  const scene = buildScene(checked, size, page);
  scene.draw(time, pointer, Infinity);
  return scene;
}
