import { toPixels, type Length } from '../../options/rules.js';
import { toOklch, type Oklch } from '../oklch.js';
import type { ReadColor, Rgba } from '../rgba.js';
import type { Recolor } from './apply.js';
import { mean, type Scheme } from './tone.js';

/** The options that affect how a pattern's colors appear. */
export interface SurveyedOptions {
  background?: string;
  fill: boolean;
  opacity: number;
  light: unknown;
  reveal: false | { radius: Length; feather: Length };
  dissolve: unknown;
  halftone?: false | { invert?: boolean };
  shimmer: false | { amount: number };
  colorFuzz?: { lightness: number };
  lineWidth?: number;
}

/** A description of a pattern's original colors, before `brand` and `scheme`. */
export interface Survey {
  fills: Oklch[];
  sky: Oklch[];
  background: Oklch | undefined;
  /** The lightness of the background. With no background it is that of the sky, or else of the triangles. */
  lightness: number;
  /** The scheme that the pattern already suits. A pattern of medium lightness suits neither. */
  scheme: Scheme | undefined;
  /** The greatest opacity of the triangles over the background, from 0 to 1. */
  cover: number;
  /** Whether lightness depicts a form, as in a landscape or a photograph. Inverting it would give a negative. */
  showsForm: boolean;
  /** Whether an area of the box shows only the background, with no triangles fading across it. */
  hasOpenArea: boolean;
  /** Whether the pattern is drawn in lines or dots. */
  isThin: boolean;
}

interface Subject {
  options: SurveyedOptions;
  overlapping?: boolean;
  showsForm?: boolean;
  readColor: ReadColor;
  /** Runs the pattern's color stage, with each of its colors passed through `recolor`. */
  paint(recolor: Recolor): Uint8ClampedArray;
}

/** A longer list of colors, such as that of a photograph, is sampled down to this many. */
const MOST_COLORS = 128;

/** The assumed number of layers where triangles overlap. */
const LAYERS = 5;

/** Finds a pattern's colors by recording the ones that its color stage reads. */
export function survey({ options, overlapping, showsForm, readColor, paint }: Subject): Survey {
  const asked: Record<'fill' | 'sky', Rgba[]> = { fill: [], sky: [] };
  const painted = paint((color, role) => {
    if (color[3] && (role === 'fill' || role === 'sky')) asked[role].push(color);
    return color;
  });
  const [fills, sky] = [asked.fill, asked.sky].map((colors) =>
    colors.filter((_, i) => i % Math.ceil(colors.length / MOST_COLORS) === 0).map(toOklch),
  );
  const behind = options.background ? readColor(options.background, 'background', 'background') : undefined;
  const background = behind && behind[3] > 127 ? toOklch(behind) : undefined;
  const lightness = background?.[0] ?? mean((sky.length ? sky : fills).map((color) => color[0]));
  const alpha = painted.reduce((most, byte, i) => (i % 4 === 3 && byte > most ? byte : most), 0) / 255;
  const { reveal } = options;

  return {
    fills,
    sky,
    background,
    lightness,
    scheme: lightness < 0.45 ? 'dark' : lightness > 0.78 ? 'light' : undefined,
    cover: Math.max(0.1, 1 - (1 - alpha * options.opacity) ** (overlapping ? LAYERS : 1)),
    showsForm: !!showsForm && options.fill,
    hasOpenArea:
      !!options.dissolve || (!!reveal && toPixels(reveal.radius, 1000) > toPixels(reveal.feather, 1000)),
    isThin: !options.fill || !!options.halftone || 'lineWidth' in options,
  };
}
