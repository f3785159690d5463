import { patternSchema, fitSchema, type Fit, type PatternOptions } from './pattern-options.js';
import type { RecolorOptions } from '../color/recolor/options.js';
import type { AvoidOptions } from '../effects/avoid/options.js';
import type { AssembleOptions } from '../effects/shards/options.js';
import type { SheenOptions } from '../effects/sheen/options.js';
import type { Pattern } from './pattern.js';

/** The options of each of the kit's own patterns. They are not in `PatternOptions`, where they would clash with a user's own. */
export interface BuiltInOptions extends PatternOptions, RecolorOptions {
  /**
   * Multiplies every length in the pattern: at 0.5, triangles and lines are half the size. 'auto' adapts the
   * pattern to its box, so that it is recognizable from an avatar to a 4K screen.
   */
  scale?: number | 'auto';
  /**
   * Keeps the text over the picture readable. The area behind each line changes until the line has WCAG AA
   * contrast. `true` means 'tone'.
   */
  avoid?: boolean | 'tone' | 'clear' | AvoidOptions;
  /**
   * Adds a gradient of light to each facet, and a highlight to the edges that face the light. The light comes from
   * `light`, or else from the top left.
   */
  sheen?: boolean | SheenOptions;
  /** The triangles fly in and land on the finished picture, once it is first seen. Under reduced motion it is whole at once. */
  assemble?: boolean | AssembleOptions;
}

export const builtInSchema = { ...patternSchema, ...fitSchema };

/** A pattern of the kit's own, whose `options` have every default filled in. */
export type BuiltIn<Options extends object> = Pattern<Options> & { readonly options: Options };

/** A user may build on such a pattern with options of their own by any name, so what the factory was given is kept apart. */
export function builtIn<Options extends Fit>(
  options: Options,
  stages: NoInfer<Pattern<Options>>,
): BuiltIn<Options> {
  const { scale, brand, scheme } = options;
  return { ...stages, options, traits: { ...stages.traits, fit: { scale, brand, scheme } } };
}
