import * as basicEffects from './chunks/basic-effects.js';
import * as svg from './chunks/svg.js';
import { addFeatures } from './loaded.js';

/** Adds the features that `mount` has always drawn at once, and therefore carries. */
export const addMountFeatures = (): void => addFeatures({ basicEffects, svg });
