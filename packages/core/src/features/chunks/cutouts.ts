export { dissolve } from '../../effects/dissolve.js';
export { gap } from '../../effects/gap.js';
export { halftone } from '../../effects/halftone.js';
