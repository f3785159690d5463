export { joinPoints } from '../../mesh/join-points.js';
export { looseGrid } from '../../mesh/loose-grids.js';
