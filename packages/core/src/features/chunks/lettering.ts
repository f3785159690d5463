export { watchLettering } from '../../page/lettering/watch-lettering.js';
export * from './shape.js';
