// Presets use these in every combination, so they load as one.
export { flow } from '../../color/flow.js';
export { joinPoints } from '../../mesh/join-points.js';
export { looseGrid } from '../../mesh/loose-grids.js';
export { dissolve } from '../dissolve.js';
export { fitToBox } from '../../engine/fit-to-box.js';
export { gap } from '../gap.js';
export { halftone } from '../halftone.js';
export { inPagePixels, scaled } from '../../engine/scaled.js';
