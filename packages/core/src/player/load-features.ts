import { featuresUsedBy, isOptional } from '../features/table.js';
import type { Inputs } from './inputs.js';
import type { Platform } from './platform.js';

/** Asks for all the code that a picture will use, so that it loads side by side. Returns whether drawing has to wait. */
export function loadFeatures({ load }: Platform, { pattern, options }: Inputs): boolean {
  // What a user's pattern needs shows only as it is built, since an option such as `gap` may be its own.
  const own: Record<string, unknown> = pattern?.traits ? { ...pattern.options, ...pattern.traits.fit } : {};
  for (const name of pattern?.traits?.skips ?? []) own[name] = undefined;
  const names = featuresUsedBy({ ...own, ...options, motion: pattern?.motion });
  return !names.filter(load).every(isOptional);
}
