export { loadImage } from '../../image-loading/load-image.js';
export { fromImage } from '../../patterns/from-image.js';
