// A pasted theme has dozens of variables for text, borders and charts. Only one of them is the brand.
import chroma from 'chroma-js';
import { hexOf, readPalette } from './colors.js';

const COMMENT = /\/\*.*?\*\/|(?<=^|\s)\/\/[^\n]*/gs;

/** A variable of CSS, Sass or Less, and its value. */
const DECLARATION = /(?<![\w-])((?:--|[$@])[\w-]+)\s*:([^;{}\n]*)/g;

const REFERENCE = /var\(\s*(--[\w-]+)\s*\)|[$@][\w-]+/g;
const MAX_REFERENCES = 4;

/** The names that themes give their brand color, best first. A scale of shades has it at 500 or 600. */
const BRAND_NAMES = ['primary', 'brand', 'accent'].flatMap((word) => [
  new RegExp(`^\\W+${word}$`, 'i'),
  new RegExp(`^\\W+colou?rs?-${word}$`, 'i'),
  new RegExp(
    `^\\W+(?!.*\\b(on|text|sidebar|inverse)-)([\\w-]+-)?${word}(-?(colou?r|main|default|base|[56]00|9))?$`,
    'i',
  ),
]);

/** Only a theme has variables like these. A list of swatches does not. */
const ROLE_NAME = /\b(background|foreground|bg|fg|border|surface|text)\b/i;
const STATUS_NAME = /destructive|danger|error|warning|success|chart/i;

/** A theme's `--accent` is often a pale gray for hovered rows. */
const LEAST_ACCENT_CHROMA = 0.04;

const chromaOf = (color: string): number => chroma(hexOf(color)).oklch()[1];

/** Each variable's first value, which is that of the light theme. */
function variablesIn(text: string): Map<string, string> {
  const variables = new Map<string, string>();
  for (const [, name, value] of text.replace(COMMENT, ' ').matchAll(DECLARATION))
    if (!variables.has(name)) variables.set(name, value.trim());
  return variables;
}

function colorOf(name: string, variables: Map<string, string>): string | undefined {
  let value = variables.get(name) as string;
  for (let depth = 0; depth < MAX_REFERENCES && value.length < 200; depth++)
    value = value.replace(REFERENCE, (whole, css?: string) => variables.get(css ?? whole) ?? whole);
  try {
    const { given } = readPalette(`--color: ${value}`, 0);
    return typeof given === 'string' ? given : undefined;
  } catch {
    // It is a length, a font or anything else that is not a color.
    return undefined;
  }
}

/** The brand color of a theme and the variable that holds it, or `undefined` if the text is not a theme. */
export function themeBrand(text: string): { name: string; color: string } | undefined {
  const variables = variablesIn(text);
  const names = [...variables.keys()];
  const withColors = (some: string[]) =>
    some.flatMap((name) => {
      const color = colorOf(name, variables);
      return color ? { name, color } : [];
    });
  const hasRoles = names.some((name) => ROLE_NAME.test(name));
  // A few swatches called primary, secondary and accent are a palette.
  if (names.length < (hasRoles ? 2 : 7)) return undefined;

  const named = withColors(BRAND_NAMES.flatMap((pattern) => names.filter((name) => pattern.test(name)))).find(
    ({ name, color }) => !/accent/i.test(name) || chromaOf(color) > LEAST_ACCENT_CHROMA,
  );
  if (named || !hasRoles) return named;
  const others = withColors(names.filter((name) => !STATUS_NAME.test(name)));
  return others.sort((a, b) => chromaOf(b.color) - chromaOf(a.color))[0];
}
