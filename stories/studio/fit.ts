// How a look is fitted to the user's page: what it keeps from preset to preset, and its theme.
import { render } from 'triangle-kit/core';
import { presets, type Preset } from 'triangle-kit/core/presets';
import chroma from 'chroma-js';
import { isValues } from '../support/values.js';
import { lookOf, patternOf, withOptions, type Look, type Recipe, type Theme } from './look.js';
import { withColors } from './own-colors.js';

const INKS = { light: '#0b0b12', dark: '#ffffff' };

/** The color of the page's text. */
export const inkOf = ({ theme, text }: Look): string => (theme ? INKS[theme] : text);

/** The theme that `scheme="auto"` takes a text color for. */
export const themeFor = (ink: string): Theme => (chroma(ink).oklch()[0] > 0.6 ? 'dark' : 'light');

/** The theme that a look is made for, which is the one whose twin is the look itself. */
export function ownTheme({ pattern, options }: Recipe): Theme | undefined {
  function colorsIn(scheme?: Theme): string {
    const twin = patternOf({ pattern, options: { ...options, scheme, contrast: false } });
    const { background, colors, strokeColors } = render(twin, { width: 64, height: 64 });
    return String([background, colors, strokeColors]);
  }
  const own = colorsIn();
  return (['dark', 'light'] as const).find((theme) => colorsIn(theme) === own);
}

/** With no theme, the page has the look's own. */
export function withTheme(look: Look, theme?: Theme): Look {
  const next = { ...look, theme };
  const { scheme, contrast } = look.options;
  return withOptions(next, {
    scheme: scheme === 'auto' ? scheme : theme,
    contrast: isValues(contrast) ? { ...contrast, against: inkOf(next) } : contrast,
  });
}

/** Once an edit has made a dark look light, or a light one dark, the page's text changes too. */
export function withOwnText(look: Look, before: Look): Look {
  const own = look.options.contrast ? undefined : ownTheme(look);
  return own && own !== themeFor(look.text) && own !== ownTheme(before) ? { ...look, text: INKS[own] } : look;
}

/** The same picture with no page to tell it the theme, as for a thumbnail or a file. */
export const offPage = (look: Look): Look =>
  look.options.scheme === 'auto' ? withOptions(look, { scheme: themeFor(inkOf(look)) }) : look;

/** A preset in the colors and the theme that the user gave another look. It makes way for text unless they said not to. */
export function fitted(
  preset: Preset,
  { colors, theme, options }: Pick<Look, 'colors' | 'theme' | 'options'>,
): Look {
  const look = lookOf(preset);
  const avoid = options.avoid !== false && (look.options.avoid ?? true);
  const plain = withOptions(look, { scheme: options.scheme, avoid });
  return withTheme(colors ? withColors(plain, colors) : plain, theme);
}

export const DEFAULT_LOOK = fitted(presets[0], { options: { scheme: 'auto' } });
