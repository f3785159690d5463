import type * as colorNames from '../color/color-names.js';
import type * as landscape from '../frame/landscape/flatten.js';
import type { FeatureName, FEATURES } from './table.js';

type OnDemand = { [Name in FeatureName]: Awaited<ReturnType<(typeof FEATURES)[Name]['load']>> };

/** The modules of the features that are at hand. */
export interface Features extends Partial<OnDemand> {
  /** Only `render` carries this table. A player asks its browser for the names. */
  colorNames?: typeof colorNames;
  /** `terrain` carries this. */
  landscape?: typeof landscape;
}

/** The features that this page has. A player hands this very object to its scene, which so sees those that come later. */
export const loadedFeatures: Features = {};

/** Why each feature that failed to load did so. */
export const loadFailures = /* @__PURE__ */ new Map<FeatureName, unknown>();

/** Adds features that have loaded, or that the page's own bundle carries. */
export function addFeatures(features: Features): void {
  Object.assign(loadedFeatures, features);
}
