// The effect and all that draws it load as one.
export { putFrame } from '../../raster/put-frame.js';
export { cutSheen } from '../../frame/landscape/cut-sheen.js';
export { paintWashes } from '../../render/sheen/paint.js';
export { withWashes } from '../../render/sheen/shaders.js';
export { sheen } from './sheen.js';
export { svgWashes } from '../../render/sheen/svg.js';
