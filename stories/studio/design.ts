import { floating, lowPoly, mosaic, network, terrain, tessellation, type Pattern } from 'triangle-kit/core';
import { presets, type Preset } from 'triangle-kit/core/presets';
import type { Values } from '../support/values.js';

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
};

export type Page = keyof typeof PAGES;

export const MAX_HEADLINE = 120;

/** How the design is shown. */
export interface View {
  /** With none, it is the landing page with its text in the middle, which is what such a link's design leaves room for. */
  page?: Page;
  headline?: string;
  phone: boolean;
  sampleText: boolean;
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

/** A card is too small for triangles that are sized for a window. */
export const onPage = (design: Design, page?: Page): Design =>
  page === 'cards' ? withOptions(design, { scale: design.options.scale ?? 'auto' }) : design;

export const headlineOf = ({ page = 'landing', headline }: View): string => headline ?? PAGES[page].headline;

export const DEFAULT_VIEW: View = { page: 'landing', phone: false, sampleText: true };

export const SOCIAL: Size = { width: 1200, height: 630 };
