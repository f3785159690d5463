export { contrast } from '../../effects/contrast.js';
export { light } from '../../effects/light.js';
export { reveal } from '../../effects/reveal.js';
