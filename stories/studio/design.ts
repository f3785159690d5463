import { floating, lowPoly, mosaic, network, terrain, tessellation, type Pattern } from 'triangle-kit/core';
import { presets, type Preset } from 'triangle-kit/core/presets';
import type { Values } from '../support/values.js';
import type { Logo } from './logo.js';

export type Theme = 'light' | 'dark';

/** What the studio shows and edits. */
export interface Design {
  /** The name of the preset that it started from. */
  preset: string;
  pattern: Preset['pattern'];
  options: Values;
  /** The color of the page's text while it has no `theme`, as `#rrggbb`. */
  text: string;
  theme?: Theme;
  /** The user's own colors, or a palette's name. They are in `options` too, and outlast a change of preset. */
  colors?: string[] | string;
}

export const PAGES = {
  landing: { name: 'Landing', headline: 'Make a sharp first impression' },
  signIn: { name: 'Sign-in', headline: 'Welcome back' },
  article: { name: 'Article', headline: 'Why the simplest shape is the strongest' },
  cards: { name: 'Cards', headline: 'A cover for every story' },
  social: { name: 'Social', headline: 'Something new is taking shape' },
  logo: { name: 'Logo', headline: 'Your logo, cut like a gem' },
};

/** The kicker and the title of each card. The first has the headline. */
export const CARDS = [
  ['Featured', ''],
  ['Guide', 'Your first project'],
  ['Design', 'Color in two themes'],
  ['Engineering', 'Pages that load at once'],
  ['Changelog', 'New this month'],
];

export type Page = keyof typeof PAGES;

export const MAX_HEADLINE = 120;

/** How the design is shown. */
export interface View {
  /** Early links have no page. They show the landing page with centered text, which their designs expect. */
  page?: Page;
  headline?: string;
  phone: boolean;
  sampleText: boolean;
  /** With a pause button, by `stopAfter`, or if unset, never. */
  motionEnd?: 'button' | 'stop';
  logo?: Partial<Logo>;
}

export interface Size {
  width: number;
  height: number;
}

export const PATTERNS: Record<Design['pattern'], { create(options: Values): Pattern; component: string }> = {
  lowPoly: { create: lowPoly, component: 'TriangleBackground' },
  mosaic: { create: mosaic, component: 'TriangleMosaic' },
  tessellation: { create: tessellation, component: 'TessellatedGrid' },
  floating: { create: floating, component: 'FloatingTriangles' },
  terrain: { create: terrain, component: 'TriangleTerrain' },
  network: { create: network, component: 'TriangleNetwork' },
};

export type Recipe = Pick<Design, 'pattern' | 'options'>;

export const patternOf = ({ pattern, options }: Recipe): Pattern => PATTERNS[pattern].create(options);

/** A design's options with every default filled in. */
export const resolved = (design: Recipe): Values => patternOf(design).options as Values;

export const designOf = ({ name, ...rest }: Preset): Design => ({ ...rest, preset: name }) as Design;

export const withOptions = (design: Design, changes: Values): Design => ({
  ...design,
  options: { ...design.options, ...changes },
});

export const presetNamed = (name: string) => presets.find((preset) => preset.name === name);

/** Left unset, the feather of `avoid` is wider around live text than around the `areas` of a downloaded image. */
const SOCIAL_FEATHER = 520;

/** The design with the options that a page needs. */
export function onPage(design: Design, page?: Page): Design {
  // A card is too small for triangles that are sized for a window.
  if (page === 'cards') return withOptions(design, { scale: design.options.scale ?? 'auto' });
  const avoid = page === 'social' && (resolved(design).avoid as Values | false);
  if (!avoid || avoid.style === 'clear') return design;
  return withOptions(design, { avoid: { ...avoid, feather: avoid.feather ?? SOCIAL_FEATHER } });
}

/** Each card after the first has a seed of its own. */
export function cardSeed(design: Design, index: number): unknown {
  const { seed } = resolved(design);
  return index ? `${String(seed)}-${index}` : seed;
}

export const headlineOf = ({ page = 'landing', headline }: View): string => headline ?? PAGES[page].headline;

export const DEFAULT_VIEW: View = { page: 'landing', phone: false, sampleText: true, motionEnd: 'button' };

export const SOCIAL: Size = { width: 1200, height: 630 };
