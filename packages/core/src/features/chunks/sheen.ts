export { sheen } from '../../effects/sheen/sheen.js';
export { putFrame } from '../../raster/put-frame.js';
export { paintWashes } from '../../render/sheen/paint.js';
export { withWashes } from '../../render/sheen/shaders.js';
export { svgWashes } from '../../render/sheen/svg.js';
