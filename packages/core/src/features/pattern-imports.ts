// The patterns of the lazy components. Unlike rows of the table, those that a page does not use leave no trace in its bundle.
export const importFloating = () => import('../patterns/floating.js');
export const importLettering = () => import('./chunks/lettering.js');
export const importLowPoly = () => import('../patterns/low-poly.js');
export const importMosaic = () => import('../patterns/mosaic.js');
export const importNetwork = () => import('../patterns/network/network.js');
export const importShape = () => import('./chunks/shape.js');
export const importTerrain = () => import('../patterns/terrain/terrain.js');
export const importTessellation = () => import('../patterns/tessellation.js');
