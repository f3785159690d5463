import { toPixels, type Length } from '../../options/rules.js';
import { toOklch, type Oklch } from '../oklch.js';
import type { ReadColor, Rgba } from '../rgba.js';
import type { Recolor } from './apply.js';
import { mean, type Scheme } from './tone.js';

/** The options that bear on how a look's colors are seen. */
export interface LookOptions {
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

/** A look as it is written. */
export interface Survey {
  fills: Oklch[];
  sky: Oklch[];
  background: Oklch | undefined;
  /** The lightness of its background or, with none, of its sky or its triangles. */
  lightness: number;
  /** The scheme that it is made for. One of middling lightness has none. */
  scheme: Scheme | undefined;
  /** The most that its triangles hide of the background, from 0 to 1. */
  cover: number;
  /** Whether its lightness shows a form, as in a landscape or a photograph, which turned over would be a negative. */
  showsForm: boolean;
  /** Whether a part of the box is left to the background, with nothing fading across it. */
  leavesRoom: boolean;
  /** Whether it is drawn in lines or dots. */
  isThin: boolean;
}

interface Subject {
  options: LookOptions;
  overlapping?: boolean;
  showsForm?: boolean;
  readColor: ReadColor;
  /** Runs the pattern's color stage, with each of its colors passed through `recolor`. */
  paint(recolor: Recolor): Uint8ClampedArray;
}

/** More colors than this, as a photograph has, are sampled. */
const MOST_COLORS = 128;

/** Overlapping triangles are taken to lie this many deep. */
const LAYERS = 5;

/** Finds a look's colors by noting which of them its color stage asks for. */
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
    leavesRoom:
      !!options.dissolve || (!!reveal && toPixels(reveal.radius, 1000) > toPixels(reveal.feather, 1000)),
    isThin: !options.fill || !!options.halftone || 'lineWidth' in options,
  };
}
