import namedColors from 'chroma-js/src/colors/w3cx11.js';

/** The hex of a lowercase CSS color name. */
export const namedColor = (name: string): string | undefined =>
  Object.hasOwn(namedColors, name) ? namedColors[name] : undefined;

/** The names to suggest for a misspelled one. */
export const colorNames: string[] | undefined = Object.keys(namedColors);
