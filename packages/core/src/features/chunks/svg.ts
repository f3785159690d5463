export { svgDocument } from '../../render/svg-document.js';
export { svgSurface } from '../../render/svg-surface.js';
