export { glideBox } from '../../page/lettering/glide-box.js';
export { watchLettering } from '../../page/lettering/watch-lettering.js';
export * from './shape.js';
