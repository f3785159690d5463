export { glideBox } from '../../player/glide-box.js';
export { watchLettering } from '../../page/lettering/watch-lettering.js';
export * from './shape.js';
