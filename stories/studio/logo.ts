import { isValues, type Values } from '../support/values.js';
import type { Design, View } from './design.js';
import { isPalette } from './own-colors.js';

export const ENTRANCES = ['around', 'left', 'right', 'top', 'bottom', 'none'];
export const MAX_WORD = 24;
export const FACETS = { min: 20, max: 1500 };

/** The settings of the logo page. A link holds those that the user has changed. */
export interface Logo {
  word: string;
  /** Whether a file replaces the word. The file itself is not in a link. */
  hasFile: boolean;
  /** Whether a file takes the brand's colors. A word always does. */
  recolor: boolean;
  depth: number;
  /** If unset, the number suits the shape. */
  count?: number;
  entrance: string;
  tilt: boolean;
  shimmer: boolean;
}

const DEFAULT_LOGO: Logo = {
  word: '',
  hasFile: false,
  recolor: false,
  depth: 0.6,
  entrance: 'around',
  tilt: true,
  shimmer: false,
};

export const SAMPLE_WORD = 'Acme';
const SAMPLE_BRAND = '#7c3aed';

export const logoOf = (view: View): Logo => ({ ...DEFAULT_LOGO, ...view.logo });

export const wordOf = (view: View): string => logoOf(view).word.trim() || SAMPLE_WORD;

const isBoolean = (value: unknown) => typeof value === 'boolean';

const CHECKS: Record<keyof Logo, (value: unknown) => boolean> = {
  word: (value) => typeof value === 'string' && value.length <= MAX_WORD,
  hasFile: isBoolean,
  recolor: isBoolean,
  depth: (value) => typeof value === 'number' && value >= 0 && value <= 1,
  count: (value) => Number.isInteger(value) && Number(value) >= FACETS.min && Number(value) <= FACETS.max,
  entrance: (value) => ENTRANCES.includes(value as string),
  tilt: isBoolean,
  shimmer: isBoolean,
};

export const isLogo = (value: unknown): boolean =>
  isValues(value) &&
  Object.entries(CHECKS).every(([name, isValid]) => !(name in value) || isValid(value[name]));

function colorOptions(colors: Design['colors'] = [SAMPLE_BRAND]): Values {
  if (isPalette(colors)) return { palette: colors };
  return { brand: colors.length === 1 ? colors[0] : colors };
}

/** The options of `fromShape` that differ from its defaults, and so also the props of the copied code. */
export function logoOptions(colors: Design['colors'], logo: Logo, isFile: boolean): Values {
  const { recolor, depth, count, entrance, tilt, shimmer } = logo;
  return {
    ...((recolor || !isFile) && colorOptions(colors)),
    scheme: 'auto',
    ...(depth !== DEFAULT_LOGO.depth && { depth }),
    ...(count && { count }),
    ...(entrance !== 'none' && { assemble: entrance === 'around' || { from: entrance } }),
    ...(tilt && { tilt }),
    ...(shimmer && { shimmer }),
  };
}
