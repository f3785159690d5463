export { loadShape } from '../../image-loading/load-shape.js';
export { fromShape } from '../../patterns/shape/from-shape.js';
