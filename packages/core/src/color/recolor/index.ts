import type { KeyedMesh } from '../../mesh/mesh.js';
import type { ColorRole } from '../color-role.js';
import { toOklch, toRgb, type Oklch } from '../oklch.js';
import type { ReadColorInRole } from '../read-color.js';
import type { ReadColor, Rgba } from '../rgba.js';
import { withRecolor, type Recolor } from './apply.js';
import { branded, randomBrand } from './brand.js';
import type { Brand } from './options.js';
import { survey, type SurveyedOptions, type Survey } from './survey.js';
import { mean, meanHue, toGray, type Scheme, type Tone } from './tone.js';
import { legibleLuminances, variant, variantOptions } from './variant.js';

/** What recoloring needs of a pattern. */
interface Subject<Context> {
  options: SurveyedOptions;
  colors(mesh: KeyedMesh, context: Context): Uint8ClampedArray;
  traits?: { showsForm?: boolean; fit?: { brand?: Brand; scheme?: Scheme | 'auto' } };
}

/** The Oklab lightness above which text counts as light, and below which a pattern counts as dark. */
export const LIGHT_FROM = 0.6;

const unchanged: Tone = (color) => color;

interface StageContext {
  seed: number;
  options: object;
  readColor: ReadColorInRole;
}

/** A photograph's colors are fills. A brand first removes their hues, which makes the photograph a duotone. */
const prepare = (color: Rgba, role: ColorRole, brand?: Brand) =>
  role === 'image' ? ([brand ? toGray(color) : color, 'fill'] as const) : ([color, role] as const);

/** Describes a pattern's original colors. This runs its color stage. */
export function surveyOf<Context extends StageContext>(
  pattern: Subject<Context>,
  mesh: KeyedMesh,
  context: Context,
): Survey {
  const brand = pattern.traits?.fit?.brand;
  return survey({
    options: pattern.options,
    overlapping: mesh.overlapping,
    showsForm: pattern.traits?.showsForm,
    readColor: context.readColor,
    paint: (recolor) =>
      pattern.colors(
        mesh,
        withRecolor(context, (color, role) => recolor(...prepare(color, role, brand))),
      ),
  });
}

/** The recoloring for a pattern's `brand` and `scheme`, or `undefined` if they change nothing. */
export function recolorOf<Context extends StageContext>(
  pattern: Subject<Context>,
  mesh: KeyedMesh,
  context: Context,
  page: { readColor?: ReadColor },
  original = surveyOf(pattern, mesh, context),
): Recolor | undefined {
  const { seed, readColor } = context;
  const { brand, scheme: requested } = pattern.traits?.fit ?? {};
  const text = requested === 'auto' ? page.readColor?.('currentColor', 'scheme', 'text') : undefined;
  const scheme =
    requested === 'auto' ? text && (toOklch(text)[0] > LIGHT_FROM ? 'dark' : 'light') : requested;
  const isVariant = !!scheme && scheme !== original.scheme;
  if (!brand && !isVariant) return undefined;

  const isDark = scheme ? scheme === 'dark' : original.lightness < LIGHT_FROM;
  const options = isVariant ? variantOptions(original, pattern.options, scheme) : {};
  const inScheme = isVariant ? variant(original, { ...pattern.options, ...options }, scheme) : unchanged;
  const inBrand = brand
    ? branded(
        [brand.color]
          .flat()
          .map((css) => (css === 'random' ? randomBrand(seed) : toOklch(readColor(css, 'brand', 'brand')))),
        { ...original, fills: original.fills.map((color) => inScheme(color, 'fill')) },
        { isDark, vary: brand.vary, seed },
      )
    : unchanged;

  // A photograph or a coloring function asks for the same colors many times.
  const known = new Map<string, number[]>();
  const recolor: Recolor = (given, givenRole) => {
    const [color, role] = prepare(given, givenRole, brand);
    const key = `${role} ${color.slice(0, 3).join()}`;
    const rgb = known.get(key) ?? toRgb(inBrand(inScheme(toOklch(color), role), role)).map(Math.round);
    known.set(key, rgb);
    return [rgb[0], rgb[1], rgb[2], color[3]];
  };

  /** Returns the ratio, per channel, between the pattern's mean color in shadow and the same color when lit. */
  function shadow(ambient: number): number[] {
    const { fills } = original;
    const usual: Oklch = [
      mean(fills.map((fill) => fill[0])),
      mean(fills.map((fill) => fill[1])),
      meanHue(fills),
    ];
    const lit = inScheme(usual, 'fill');
    // Multiplying sRGB's channels by a factor multiplies Oklab's lightness and chroma by about this power of it.
    const dimmed: Oklch = [lit[0] * ambient ** 0.73, lit[1] * ambient ** 0.73, lit[2]];
    const shaded = toRgb(inBrand(isVariant && !isDark ? inScheme(usual, 'shadow') : dimmed, 'fill'));
    // The constant stops a channel near 0 from producing an extreme factor.
    return toRgb(inBrand(lit, 'fill')).map((channel, i) =>
      Math.min(1, (shaded[i] + 8 * ambient) / (channel + 8)),
    );
  }

  const luminances = isVariant ? legibleLuminances(scheme) : undefined;
  return Object.assign(recolor, { isVariant, luminances, options, shadow });
}
