import { addFeatures } from '../features/loaded.js';
import { RENDER_FEATURES } from '../features/render-features.js';
import type { Point } from '../mesh/mesh.js';
import { randomSeed } from '../mesh/noise.js';
import { fields, number, optional, seconds } from '../options/rules.js';
import type { Environment } from './environment.js';
import { checkPattern, type Pattern } from './pattern.js';
import { buildScene, type Scene } from './scene.js';

// A page that carries `render` has these features up front, so its players draw with them at once too.
addFeatures(RENDER_FEATURES);

export interface Moment {
  width: number;
  height: number;
  /** The moment to draw, in seconds. By default it is 0, or the moment at which `assemble` has finished. */
  time?: number;
  /** Where the pointer rests, for the effects that follow it. */
  pointer?: Point;
}

const resolve = fields({
  width: number(undefined, 1),
  height: number(undefined, 1),
  time: optional(seconds()),
  pointer: optional((value, option) => {
    // Read field by field, so that a DOMPoint or what `usePointer` holds will do.
    const { x, y, inside = true } = value as Point & { inside?: boolean };
    return { x: number()(x, `${option}.x`), y: number()(y, `${option}.y`), presence: +inside };
  }),
});

/** Runs the whole pipeline once. With a `previous` scene, it redoes only `stage` and those after it. */
export function renderScene(
  pattern: Pattern,
  options: Moment,
  page?: Partial<Environment>,
  previous?: Scene,
  stage?: number,
): Scene {
  const checked = checkPattern(pattern);
  checked.options.seed ??= randomSeed();
  const { time, pointer, ...size } = resolve(options);
  const scene = buildScene(checked, size, { features: RENDER_FEATURES, ...page }, previous, stage);
  scene.draw(time ?? scene.intro?.duration ?? 0, pointer, Infinity);
  return scene;
}
