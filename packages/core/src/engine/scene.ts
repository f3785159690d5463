import { colorReader } from '../color/read-color.js';
import { withRecolor } from '../color/recolor/apply.js';
import type { Features } from '../features/loaded.js';
import { requireFeature } from '../features/require-feature.js';
import { finish, type Work } from '../shared/work.js';
import { withKeys } from '../mesh/keys.js';
import type { Mesh, Size } from '../mesh/mesh.js';
import { hash, hashSeed, random } from '../mesh/noise.js';
import { limitTriangles } from '../options/limits.js';
import { reject } from '../options/reject.js';
import { sameValue } from '../options/same-value.js';
import { compose, strokeWidthOf, type Composer, type Stages } from './compose.js';
import { isReserved, watchClaims } from './own-options.js';
import type { Environment } from './environment.js';
import { FIT, SHARED, type Fit, type ResolvedPatternOptions } from './pattern-options.js';
import { isRecolored, type CheckedPattern, type PatternContext } from './pattern.js';

/** The stages of the pipeline, from the last to the first: redoing one redoes those before it in this list. */
export const STAGES = ['none', 'paint', 'color', 'mesh'] as const;
export const NONE = 0;
export const PAINT = 1;
export const COLOR = 2;
export const MESH = 3;

function stageOf(option: keyof ResolvedPatternOptions, pattern: CheckedPattern): number {
  const { options, colorOptions, traits } = pattern;
  if (colorOptions?.includes(option)) return COLOR;
  // Any other may be a user's own, whatever its name.
  if (!traits && !isReserved(option)) return MESH;
  if (option in FIT.color && options[option] === traits?.fit?.[option as keyof Fit]) return COLOR;
  // A light or dark variant's colors allow for the background and the effects.
  if (option in SHARED.paint) return isRecolored(pattern) ? COLOR : PAINT;
  return option in SHARED.color ? COLOR : MESH;
}

/** The earliest stage that a change from one pattern to another touches. */
export function stageToRedo(from: CheckedPattern, to: CheckedPattern): number {
  let stage =
    from.mesh !== to.mesh ? MESH : from.colors !== to.colors || from.motion !== to.motion ? COLOR : NONE;
  for (const name of Object.keys({ ...from.options, ...to.options }) as (keyof ResolvedPatternOptions)[]) {
    if (sameValue(from.options[name], to.options[name])) continue;
    stage = Math.max(stage, stageOf(name, to));
  }
  return stage;
}

/** A pattern at one size, with the result of each stage kept. Its size and frame are the view's; its mesh is as it was before `scale`. */
export type Scene = Stages & Composer;

/** The options to draw a pattern with in a view, and its scale there. */
export function fitTo(
  view: Size,
  pattern: CheckedPattern,
  features?: Features,
): [CheckedPattern['options'], number] {
  // Not taken apart in the signature, which the published types repeat without `traits`.
  const { options, traits } = pattern;
  const scale = traits?.fit?.scale ?? 1;
  if (scale !== 'auto') return [options, scale];
  const { fitToBox } = requireFeature(features, 'scale');
  return fitToBox({ ...options, strokeWidth: strokeWidthOf(options) }, view, traits?.resize);
}

/** Runs `stage` and those after it, and takes the earlier ones from `previous`. It yields after each. */
export function* sceneInSteps(
  given: CheckedPattern,
  view: Size,
  environment: Environment,
  previous?: Scene,
  stage = MESH,
): Work<Scene> {
  const { features, watchText } = environment;
  const [options, scale] = fitTo(view, given, features);
  const pattern = { ...given, options };
  const width = view.width / scale;
  const height = view.height / scale;
  const seed = hashSeed(options.seed ?? '');
  const readColor = colorReader(environment.readColor);
  const claimed = new Set(stage < MESH ? previous?.claimed : []);
  const asWritten: PatternContext = {
    width,
    height,
    options: pattern.traits ? options : watchClaims(options, claimed),
    seed,
    readColor,
    features,
    random: (a, b = 0) => random(hash(seed, a), b),
  };

  const mesh = previous && stage < MESH ? previous.mesh : withKeys(checkMesh(pattern.mesh(asWritten)), seed);
  yield;
  const recolor = isRecolored(pattern)
    ? requireFeature(features, 'recolor', 'brand').recolorOf(pattern, mesh, asWritten, environment)
    : undefined;
  const context = withRecolor(asWritten, recolor);
  const { colors, motion } =
    previous && stage < COLOR
      ? previous
      : { colors: pattern.colors(mesh, context), motion: pattern.motion?.(mesh, context) };
  if (colors?.length !== mesh.triangleKeys.length * 4)
    reject('pattern.colors', colors, 'four bytes per triangle');
  yield;

  const stages = { width, height, pattern, mesh, colors, motion, claimed };
  const kept = mesh === previous?.mesh ? previous.kept : undefined;
  const surroundings = {
    scale,
    seed,
    readColor: context.readColor,
    readPageColor: readColor,
    features,
    watchText,
    recolor,
    kept,
  };
  const composer = compose(stages, surroundings);
  const size = { width: view.width, height: view.height };
  const drawing = scale === 1 ? composer : requireFeature(features, 'scale').scaled(composer, scale, size);
  return { ...stages, ...composer, ...drawing, ...size, pattern: given };
}

export const buildScene = (...inputs: Parameters<typeof sceneInSteps>): Scene =>
  finish(sceneInSteps(...inputs));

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
