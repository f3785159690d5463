import { colorReader } from '../color/read-color.js';
import type { ReadColor } from '../color/rgba.js';
import { withKeys } from '../mesh/keys.js';
import type { KeyedMesh, Mesh, Size } from '../mesh/mesh.js';
import { hash, hashSeed, random } from '../mesh/noise.js';
import { limitTriangles } from '../options/limits.js';
import { reject } from '../options/reject.js';
import { sameValue } from '../options/same-value.js';
import { compose, type Composer, type MeshCache } from './compose.js';
import type { Frame } from './frame.js';
import { patternSchema, resolveShared, type ResolvedPatternOptions } from './pattern-options.js';
import type { Pattern, PatternContext } from './pattern.js';

/** The stages of the pipeline, from the last to the first: redoing one redoes those before it in this list. */
export const STAGES = ['none', 'paint', 'color', 'mesh'] as const;
export const NONE = 0;
export const PAINT = 1;
export const COLOR = 2;
export const MESH = 3;

/** A pattern with the options of every pattern resolved. */
export type CheckedPattern = Pattern & { options: ResolvedPatternOptions };

export function checkPattern(pattern: Pattern): CheckedPattern {
  if (typeof pattern?.mesh !== 'function' || typeof pattern.colors !== 'function') {
    reject('pattern', pattern, 'a pattern such as lowPoly()');
  }
  return {
    colorOptions: pattern.colorOptions,
    mesh: pattern.mesh,
    colors: pattern.colors,
    motion: pattern.motion,
    options: resolveShared(pattern.options),
  };
}

/** The earliest stage that a change from one pattern to another touches. */
export function stageToRedo(from: CheckedPattern, to: CheckedPattern): number {
  let stage =
    from.mesh !== to.mesh ? MESH : from.colors !== to.colors || from.motion !== to.motion ? COLOR : NONE;
  for (const name of Object.keys({ ...from.options, ...to.options }) as (keyof ResolvedPatternOptions)[]) {
    if (sameValue(from.options[name], to.options[name])) continue;
    stage = Math.max(
      stage,
      to.colorOptions?.includes(name) ? COLOR : name in patternSchema && name !== 'seed' ? PAINT : MESH,
    );
  }
  return stage;
}

/** A pattern at one size, with the result of each stage kept. */
export interface Scene extends Composer, Size {
  pattern: CheckedPattern;
  mesh: KeyedMesh & MeshCache;
  colors: Uint8ClampedArray;
  motion: ((frame: Frame, time: number) => void) | undefined;
}

/** Runs `stage` and those after it, and takes the earlier ones from `previous`. */
export function buildScene(
  pattern: CheckedPattern,
  { width, height }: Size,
  page?: ReadColor,
  previous?: Scene,
  stage = MESH,
): Scene {
  const { options } = pattern;
  const seed = hashSeed(options.seed ?? '');
  const readColor = colorReader(page);
  const context: PatternContext = {
    width,
    height,
    options,
    seed,
    readColor,
    random: (a, b = 0) => random(hash(seed, a), b),
  };

  const mesh = previous && stage < MESH ? previous.mesh : withKeys(checkMesh(pattern.mesh(context)), seed);
  const { colors, motion } =
    previous && stage < COLOR
      ? previous
      : { colors: pattern.colors(mesh, context), motion: pattern.motion?.(mesh, context) };
  if (colors?.length !== mesh.triangleKeys.length * 4)
    reject('pattern.colors', colors, 'four bytes per triangle');

  const stages = { width, height, mesh, colors, motion };
  return { ...stages, pattern, ...compose(stages, options, readColor) };
}

function checkMesh(mesh: Mesh): Mesh {
  if (
    !(mesh?.points instanceof Float32Array) ||
    !(mesh.triangles instanceof Uint32Array) ||
    mesh.points.length % 2 ||
    mesh.triangles.length % 3
  ) {
    reject(
      'pattern.mesh',
      mesh,
      'points as x, y in a Float32Array and triangles as three indices in a Uint32Array',
    );
  }
  limitTriangles(mesh.triangles.length / 3, 'pattern.mesh', 'it');
  return mesh;
}
