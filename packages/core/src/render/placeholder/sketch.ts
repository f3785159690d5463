import { resolveRole, type ColorRole } from '../../color/color-role.js';
import { parseColor } from '../../color/parse-color.js';
import { toHexAlpha, type ReadColor, type Rgba } from '../../color/rgba.js';
import type { Pattern } from '../../engine/pattern.js';
import { renderScene } from '../../engine/render-scene.js';
import type { Scene } from '../../engine/scene.js';
import type { Size } from '../../mesh/mesh.js';

/** What a sketch has in place of each color that only a page can work out. */
export const VIOLET: Rgba = [124, 58, 237, 255];

/** A picture as a server can draw it. */
export interface Sketch {
  pattern: Pattern;
  /** If there are `reads`, this lacks `contrast`, which a stand-in cannot decide. */
  scene: Scene;
  /** Each page color, with its role. Only a checked color is ever read. */
  reads: [color: string, role: ColorRole][];
  /** Draws the picture again with other stand-ins, and without `contrast`. */
  redraw(readColor: ReadColor, changes?: object): Scene;
}

/** A sketch's colors as CSS. Each `fallback` is the color to show in a browser that lacks a function in them. */
export interface Paint {
  background?: string;
  fallback?: string;
  /** The gradient that stands for the triangles, if any does. It may cost several drawings. */
  triangles(): { gradient: string; fallback?: string };
}

export const isFill = (role: ColorRole): boolean => role === 'fill' || role === 'sky' || role === 'image';

/** `background` as it was given, and whether it may be opaque. */
export function givenBackground({ pattern }: Scene): [css: string | undefined, isSolid: boolean] {
  const written = pattern.options.background?.trim();
  const rgba = parseColor(written ?? '');
  return rgba ? [toHexAlpha(rgba), rgba[3] === 255] : [written, !!written];
}

/** `scheme` takes the place of an 'auto'. */
export function sketchOf(given: Pattern, size: Size, scheme?: 'light' | 'dark'): Sketch {
  const fit = given?.traits?.fit;
  const pattern = {
    ...given,
    ...(fit?.scheme === 'auto' && { traits: { ...given.traits, fit: { ...fit, scheme } } }),
    // A `null` seed would give a server and its client different gradients.
    options: { ...given?.options, seed: given?.options?.seed ?? undefined },
  };
  const reads: Sketch['reads'] = [];
  const redraw: Sketch['redraw'] = (readColor, changes) =>
    renderScene({ ...pattern, options: { ...pattern.options, ...changes, contrast: undefined } }, size, {
      readColor,
    });

  try {
    const scene = renderScene(pattern, size, {
      readColor(color, option, role) {
        reads.push([color, resolveRole(option, role)]);
        return VIOLET;
      },
    });
    if (!reads.length || !scene.guard) return { pattern, scene, reads, redraw };
  } catch (error) {
    // `contrast` may have failed on the stand-in. Any other error comes again.
    if (!reads.length) throw error;
  }
  return { pattern, scene: redraw(() => VIOLET), reads, redraw };
}
