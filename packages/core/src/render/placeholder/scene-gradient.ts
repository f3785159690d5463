import type { ResolvedColoring } from '../../color/coloring-options.js';
import { parseColor } from '../../color/parse-color.js';
import type { Dissolve } from '../../effects/dissolve-options.js';
import type { RevealOptions } from '../../effects/reveal-options.js';
import { effectsOf } from '../../engine/own-options.js';
import { fitTo, type Scene } from '../../engine/scene.js';
import type { Frame } from '../../frame/frame.js';
import { flatten } from '../../frame/landscape/flatten.js';
import { blobGradient } from './blob-gradient.js';
import { dissolveGradient } from './dissolve-gradient.js';
import { fitGradient, type Gradient } from './gradient.js';
import { frameOfPatches, thumbnail, type Patch } from './thumbnail.js';

/** The options of `lowPoly` and `mosaic` that decide where colors are placed. */
interface ColorLayout {
  coloring?: Partial<ResolvedColoring>;
  tile?: boolean;
}

const NO_STOPS: Gradient = { stopsIn: () => [], write: () => '' };

/** Replaces triangles that have gaps between them with patches, whose alpha accounts for the gaps. */
export const blurGaps = (frame: Frame) =>
  frameOfPatches(thumbnail({ ...frame, background: undefined }), frame);

/**
 * The facts that decide the form of a scene's gradient. `view` is set if colors are placed in pixels, whatever the
 * size of the box.
 */
export function layoutOf(scene: Scene) {
  const { coloring, tile }: Scene['pattern']['options'] & ColorLayout = scene.pattern.options;
  // Use the effects that were really applied, which may differ from the pattern's options.
  const { dissolve, gap, halftone, reveal } = Object.fromEntries(
    effectsOf({ ...scene, pattern: { ...scene.pattern, options: fitTo(scene, scene.pattern)[0] } }).map(
      ({ name, own }) => [name, own],
    ),
  );
  const isFlow = coloring?.mode === 'flow';
  const followsBox =
    !isFlow || tile || typeof coloring.scale === 'string' || scene.pattern.traits?.fit?.scale === 'auto';
  return {
    isFlow,
    view: followsBox ? undefined : scene.frame,
    dissolve: dissolve as Dissolve | undefined,
    reveals: !!reveal,
    hasGaps: !!(gap || halftone) || (reveal as RevealOptions | undefined)?.style === 'scale',
  };
}

export const isOpaque = (patches: Patch[]): boolean => patches.every(({ color }) => color[3] === 255);

/** The gradient for a scene, in the form that suits its coloring and effects. */
export function sceneGradient(scene: Scene): Gradient {
  const { frame } = scene;
  const { background } = scene.pattern.options;
  const { isFlow, view, dissolve, hasGaps } = layoutOf(scene);
  // A background that is a page color, or translucent, stays a separate layer.
  const solid = background && parseColor(background)?.[3] === 255 ? frame.background : undefined;
  const patchesOf = (other: Frame) => thumbnail({ ...other, background: solid });

  if (!(frame.fill || frame.landscape) || !frame.colors.length) return NO_STOPS;
  if (dissolve) return dissolveGradient(frame, patchesOf, dissolve);
  if (isFlow && isOpaque(patchesOf(frame))) return blobGradient(frame, patchesOf, view);
  return fitGradient(frame, hasGaps ? blurGaps : (other) => flatten({ ...other, strokeWidth: 0 }));
}
