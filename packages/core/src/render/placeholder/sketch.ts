import { resolveRole, type ColorRole } from '../../color/color-role.js';
import { parseColor } from '../../color/parse-color.js';
import { recolorOf, surveyOf } from '../../color/recolor/index.js';
import type { Survey } from '../../color/recolor/survey.js';
import type { Scheme } from '../../color/recolor/tone.js';
import { toHexAlpha, type ReadColor, type Rgba } from '../../color/rgba.js';
import type { Pattern } from '../../engine/pattern.js';
import { renderScene } from '../../engine/render-scene.js';
import { COLOR, PAINT, type Scene } from '../../engine/scene.js';
import type { Features } from '../../features/loaded.js';
import { RENDER_FEATURES } from '../../features/render-features.js';
import type { Size } from '../../mesh/mesh.js';
import { simplify } from './simplify.js';

/** The stand-in for each page color: a color such as `var(--brand)`, which only a browser can resolve. */
export const VIOLET: Rgba = [124, 58, 237, 255];

/** A picture as a server can draw it, with stand-ins for its page colors. */
export interface Sketch {
  pattern: Pattern;
  /** If there are page colors, this is drawn without `contrast`, because a stand-in cannot decide that. */
  scene: Scene;
  /** Each page color that the pattern read, with its role. A color is always validated before it is read. */
  reads: [color: string, role: ColorRole][];
  /** Draws the picture again with other stand-ins, and without `contrast`. `changes` may hold color options only. */
  redraw(readColor: ReadColor, changes?: object): Scene;
}

/** A sketch's colors as CSS. Each `fallback` is a plain color for a browser that lacks a function in that CSS. */
export interface Paint {
  background?: string;
  fallback?: string;
  /** The gradient that represents the triangles, or '' for none. It may draw the picture several times. */
  triangles(): { gradient: string; fallback?: string };
}

/** Whether a color with this role fills triangles. */
export const isFill = (role: ColorRole): boolean => role === 'fill' || role === 'sky' || role === 'image';

/** The `background` option as CSS, and whether it may be opaque. */
export function givenBackground({ pattern }: Scene): [css: string | undefined, isSolid: boolean] {
  const written = pattern.options.background?.trim();
  const rgba = parseColor(written ?? '');
  return rgba ? [toHexAlpha(rgba), rgba[3] === 255] : [written, !!written];
}

/** The pattern with `scheme` in place of 'auto', and with a fixed seed. */
function withScheme(pattern: Pattern, scheme?: Scheme): Pattern {
  const fit = pattern?.traits?.fit;
  return {
    ...pattern,
    ...(fit?.scheme === 'auto' && { traits: { ...pattern.traits, fit: { ...fit, scheme } } }),
    // A `null` seed would give a server and its client different gradients.
    options: { ...pattern?.options, seed: pattern?.options?.seed ?? undefined },
  };
}

/**
 * Returns a function that sketches the pattern for one value of `scheme: 'auto'`. The picture is drawn once for
 * each theme and each stand-in, so those drawings share the results that do not depend on either.
 */
export function createSketcher(given: Pattern, view: Size): (scheme?: Scheme) => Sketch {
  const { pattern: simplified, size, isBackgroundOnly } = simplify(given, view);
  let previous: Scene | undefined;
  let survey: Survey | undefined;
  let hasOwnPageColors = false;

  const features: Features = {
    ...RENDER_FEATURES,
    recolor: {
      recolorOf(pattern, mesh, context, environment) {
        // The survey describes the pattern's own colors, so a stand-in for the brand does not change it.
        if (!survey || hasOwnPageColors) survey = surveyOf(pattern, mesh, context);
        return recolorOf(pattern, mesh, context, environment, survey);
      },
    },
  };

  function draw(pattern: Pattern, readColor: ReadColor): Scene {
    const stage = isBackgroundOnly ? PAINT : COLOR;
    const scene = renderScene(pattern, size, { features, readColor }, previous, stage);
    // A user's mesh may depend on any option or color.
    if (pattern.traits) previous = scene;
    return scene;
  }

  return (scheme) => {
    const pattern = withScheme(simplified, scheme);
    const reads: Sketch['reads'] = [];
    const redraw: Sketch['redraw'] = (readColor, changes) =>
      draw({ ...pattern, options: { ...pattern.options, ...changes, contrast: undefined } }, readColor);

    try {
      const scene = draw(pattern, (color, option, role) => {
        reads.push([color, resolveRole(option, role)]);
        if (role !== 'brand') hasOwnPageColors = true;
        return VIOLET;
      });
      if (!reads.length || !scene.guard) return { pattern, scene, reads, redraw };
    } catch (error) {
      // `contrast` may have failed because of the stand-in. Any other error is thrown again below.
      if (!reads.length) throw error;
    }
    return { pattern, scene: redraw(() => VIOLET), reads, redraw };
  };
}
