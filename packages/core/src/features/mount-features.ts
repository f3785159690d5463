import * as contrast from '../effects/contrast.js';
import * as light from '../effects/light.js';
import * as reveal from '../effects/reveal.js';
import * as svg from './chunks/svg.js';
import { addFeatures } from './loaded.js';

/** Adds the features that `mount` has always drawn at once, and therefore carries. */
export const addMountFeatures = (): void => addFeatures({ contrast, light, reveal, svg });
