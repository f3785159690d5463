// Leaves out of a pattern the work that would not show in its placeholder.
import { needsPage } from '../../color/page-colors.js';
import type { Pattern } from '../../engine/pattern.js';
import { autoScale, HERO } from '../../mesh/auto-scale.js';
import type { Size } from '../../mesh/mesh.js';

/** A view that holds a fair sample of a pattern's colors and opacities. */
const SAMPLE = { width: 96, height: 54 };

/** The side of a coarse facet, in pixels. It is about the distance between a gradient's stops. */
const COARSE_SIDE = 140;

interface Simplified {
  pattern: Pattern;
  size: Size;
  /** Set if the placeholder is sure to be the background alone, so that no triangle's color matters. */
  isBackgroundOnly?: boolean;
}

/** The options that give a landscape or a photograph fewer facets. A smaller view would not. */
function coarseOptions({ options = {}, traits }: Pattern, size: Size): object | undefined {
  if (!traits?.showsForm) return undefined;
  const { coarsening } = autoScale(traits.fit?.scale === 'auto' ? size : HERO);
  return traits.resize?.(options, {
    ...autoScale(HERO),
    coarsening: (side) => Math.max(1, COARSE_SIDE / (side * coarsening(side))),
  });
}

export function simplify(pattern: Pattern, given: Size): Simplified {
  const traits = pattern?.traits;
  const isValid = [given?.width, given?.height].every((side) => Number.isFinite(side) && side >= 1);
  // In a user's pattern, any option may be the user's own. `renderScene` reports an invalid size.
  if (!traits || !isValid) return { pattern, size: given };

  const { avoid, contrast }: { avoid?: unknown; contrast?: unknown } = pattern.options ?? {};
  const isBackgroundOnly = !!avoid && !contrast;
  const size = isBackgroundOnly && given.width > SAMPLE.width ? SAMPLE : given;
  // With a brand in a variable, the placeholder's colors are an estimate in any case.
  const isEstimate = [traits.fit?.brand?.color ?? []].flat().some((color) => needsPage(color.trim()));
  const coarse = isBackgroundOnly || isEstimate ? coarseOptions(pattern, size) : undefined;
  return {
    pattern: {
      ...pattern,
      options: { ...pattern.options, ...coarse },
      // At time 0, a landscape's motion only computes the same ground again.
      motion: isBackgroundOnly || coarse ? undefined : pattern.motion,
      // The placeholder does not show the gradients that `sheen` lays over the facets.
      traits: { ...traits, skips: [...(traits.skips ?? []), 'sheen'] },
    },
    size,
    isBackgroundOnly,
  };
}
