import type { Color } from '../../color/chroma.js';
import { palette, type Palette } from '../../color/palettes.js';
import { color } from '../../color/read-color.js';
import { fields, list, number, oneOf, optional, share, type Rule } from '../../options/rules.js';
import { builtInSchema, type BuiltInOptions } from '../../engine/built-in.js';
import type { PatternContext } from '../../engine/pattern.js';

export interface TerrainOptions extends BuiltInOptions {
  /** The shape of the ground. Each has its own defaults for `horizon`, `travel`, `palette`, `sky`, `fog` and `gloss`. */
  relief?: 'waves' | 'mountains' | 'dunes';
  /** How tall the relief is, from 0 (flat) to 3. */
  amplitude?: number;
  /** The width in pixels of a facet in the middle distance, in a view of 1280 by 800. The whole scene scales with the view. */
  cellSize?: number;
  /** Where the ground meets the sky, as a fraction of the height from the top. */
  horizon?: number;
  /**
   * How fast the camera moves forward: 1 is a slow glide, 0 stands still, and a negative value moves backward. If
   * `loop` times `travel` is under about 10, the camera goes out and comes back.
   */
  travel?: number;
  /** The ground's colors, from low and shaded to high and sunlit. A named palette, or one made from a color, runs from dark to light. */
  palette?: Palette;
  /**
   * The sky's color, or a list of colors from the top to the horizon. If you set a `palette`, the default sky is
   * derived from it, and a wireframe's is dark. With 'transparent' the ground fades into the page. That is the
   * default with `reveal`, with `halftone`, with a `dissolve` toward any side but the bottom, and for a wireframe
   * with a `background`.
   */
  sky?: Color | readonly Color[];
  /** How much distant ground takes the color of the horizon, from 0 to 1. */
  fog?: number;
  /** How much facets glint in the sun, from 0 to 1. */
  gloss?: number;
  /** How far the camera leans toward the pointer, from 0 to 1. `true` is 0.5. */
  parallax?: boolean | number;
}

/** The defaults of each relief. `night` is the sky of a wireframe, whose lines would be lost on a bright one. */
const LOOKS = {
  waves: {
    horizon: 0.3,
    travel: 0,
    palette: ['#020a2e', '#06237a', '#0a55d0', '#14a5f0', '#8df0ff'],
    sky: ['#03061f', '#08144a', '#12348f', '#3f86e0'],
    night: ['#01020c', '#04103d'],
    fog: 0.6,
    gloss: 0.7,
  },
  mountains: {
    horizon: 0.5,
    travel: 1,
    palette: ['#150a48', '#331878', '#742da0', '#e2588c', '#ffc9a3'],
    sky: ['#35308a', '#a85fb4', '#ff9aa2', '#ffd6ae'],
    night: ['#04020f', '#170a38'],
    fog: 0.6,
    gloss: 0.1,
  },
  dunes: {
    horizon: 0.42,
    travel: 1,
    palette: ['#4a1942', '#93304a', '#e0653a', '#f9a24e', '#ffe0a0'],
    sky: ['#27508f', '#8f8fc0', '#f7b09a', '#ffe3b3'],
    night: ['#08030c', '#260b24'],
    fog: 0.55,
    gloss: 0.15,
  },
};

const sky: Rule<string | string[]> = (value, option) =>
  (Array.isArray(value) ? list(color) : color)(value, option);

const parallax: Rule<number> = (value, option) =>
  share(0)(typeof value === 'boolean' ? Number(value) / 2 : value, option);

export const MAX_CELL = 400;

const resolve = fields({
  ...builtInSchema,
  relief: oneOf('waves', 'mountains', 'dunes'),
  amplitude: number(1, 0, 3),
  cellSize: number(56, 1, MAX_CELL),
  horizon: optional(share()),
  travel: optional(number(undefined, -100, 100)),
  palette: optional(palette),
  sky: optional(sky),
  fog: optional(share()),
  gloss: optional(share()),
  parallax,
});

/** Effects leave the sky whole, so it would stand in the way of those that uncover the page. */
function showsWhatIsBehind({ reveal, halftone, dissolve, fill, background }: ReturnType<typeof resolve>) {
  return reveal || halftone || (dissolve && dissolve.toward !== 'bottom') || (!fill && background);
}

export function resolveTerrain(options?: TerrainOptions) {
  const given = resolve(options);
  const look = LOOKS[given.relief];
  // Left unset, the sky is made from the palette.
  const daySky = given.palette ? undefined : [...look.sky];
  const usualSky = given.fill ? daySky : [...look.night];
  return {
    ...given,
    horizon: given.horizon ?? look.horizon,
    travel: given.travel ?? look.travel,
    palette: given.palette ?? [...look.palette],
    sky: given.sky ?? (showsWhatIsBehind(given) ? 'transparent' : usualSky),
    fog: given.fog ?? look.fog,
    gloss: given.gloss ?? look.gloss,
  };
}

export type ResolvedTerrain = ReturnType<typeof resolveTerrain>;

export type TerrainContext = PatternContext<ResolvedTerrain>;
