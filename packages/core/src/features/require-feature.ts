import { TriangleKitError } from '../options/error.js';
import { loadedFeatures, loadFailures, type Features } from './loaded.js';
import type { FeatureName } from './table.js';

export class MissingFeature extends TriangleKitError {
  constructor(
    readonly feature: FeatureName,
    option: string,
  ) {
    super(option, "the code for this option did not load. Check the network, and this error's cause.", {
      cause: loadFailures.get(feature),
    });
  }
}

/**
 * The module of a feature that work cannot do without. The error names `option` as the reason for that work.
 * `features` is missing only where a user's pattern calls one of our stages with a context of its own making.
 */
export function requireFeature<Name extends FeatureName>(
  features: Features | undefined,
  name: Name,
  option: string = name,
): NonNullable<Features[Name]> {
  const module = (features ?? loadedFeatures)[name];
  if (!module) throw new MissingFeature(name, option);
  return module;
}
