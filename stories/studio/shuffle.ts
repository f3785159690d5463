import chroma from 'chroma-js';
import { resolved, withOptions, type Design } from './design.js';

/** The same design with another seed. */
export const withNewSeed = (design: Design, random = Math.random): Design =>
  withOptions(design, { seed: Math.floor(random() * 36 ** 5).toString(36) });

/** The same design with another seed and other hues: any, or those of the user's brand. Their palette stays. */
export function shuffled(design: Design, random = Math.random): Design {
  const own = resolved(design).brand as object | undefined;
  // With 'random', the next change of seed would change the hue again.
  const brand = design.colors ? own && { ...own, vary: 1 } : chroma.oklch(0.68, 0.19, random() * 360).hex();
  return withNewSeed(withOptions(design, { brand }), random);
}
