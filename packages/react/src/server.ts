export { TriangleSvg, type TriangleSvgProps } from './components/triangle-svg.js';
