export { recolorOf } from '../../color/recolor/index.js';
