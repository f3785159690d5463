// How a design is fitted to the user's page: what it keeps from preset to preset, and its theme.
import { render } from 'triangle-kit/core';
import { presets, type Preset } from 'triangle-kit/core/presets';
import chroma from 'chroma-js';
import { isValues } from '../support/values.js';
import { designOf, patternOf, withOptions, type Design, type Recipe, type Theme } from './design.js';
import { withColors } from './own-colors.js';

const INKS = { light: '#0b0b12', dark: '#ffffff' };

/** The page's background in each theme. */
export const PAPERS = { light: '#ffffff', dark: '#0b0b10' };

/** The color of the page's text. */
export const inkOf = ({ theme, text }: Design): string => (theme ? INKS[theme] : text);

/** The theme that `scheme="auto"` takes a text color for. */
export const themeFor = (ink: string): Theme => (chroma(ink).oklch()[0] > 0.6 ? 'dark' : 'light');

/** The theme that a design is made for, which is the one whose variant is the design itself. */
export function ownTheme({ pattern, options }: Recipe): Theme | undefined {
  function colorsIn(scheme?: Theme): string {
    const variant = patternOf({ pattern, options: { ...options, scheme, contrast: false } });
    const { background, colors, strokeColors } = render(variant, { width: 64, height: 64 });
    return String([background, colors, strokeColors]);
  }
  const own = colorsIn();
  return (['dark', 'light'] as const).find((theme) => colorsIn(theme) === own);
}

/** With no theme, the page has the design's own. */
export function withTheme(design: Design, theme?: Theme): Design {
  const next = { ...design, theme };
  const { scheme, contrast } = design.options;
  return withOptions(next, {
    scheme: scheme === 'auto' ? scheme : theme,
    contrast: isValues(contrast) ? { ...contrast, against: inkOf(next) } : contrast,
  });
}

/** Once an edit has made a dark design light, or a light one dark, the page's text changes too. */
export function withOwnText(design: Design, before: Design): Design {
  const own = design.options.contrast ? undefined : ownTheme(design);
  return own && own !== themeFor(design.text) && own !== ownTheme(before)
    ? { ...design, text: INKS[own] }
    : design;
}

/** The same picture with no page to tell it the theme, as for a thumbnail or a file. */
export const offPage = (design: Design): Design =>
  design.options.scheme === 'auto' ? withOptions(design, { scheme: themeFor(inkOf(design)) }) : design;

/** A preset in the colors and the theme that the user gave another design. It has `avoid` unless they turned that off. */
export function fitted(
  preset: Preset,
  { colors, theme, options }: Pick<Design, 'colors' | 'theme' | 'options'>,
): Design {
  const design = designOf(preset);
  const avoid = options.avoid !== false && (design.options.avoid ?? true);
  const plain = withOptions(design, { scheme: options.scheme, avoid });
  return withTheme(colors ? withColors(plain, colors) : plain, theme);
}

export const DEFAULT_DESIGN = fitted(presets[0], { options: { scheme: 'auto' } });
