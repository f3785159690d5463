export { fitToBox } from '../../engine/fit-to-box.js';
export { inPagePixels, scaled } from '../../engine/scaled.js';
