export { assemble } from '../../effects/shards/assemble.js';
export { scatter } from '../../effects/shards/scatter.js';
