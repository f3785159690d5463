export { watchConcealment } from '../../page/watch-concealment.js';
export { isHolding, takeShare } from '../../player/governor/governor.js';
export { createClaim } from '../../player/webgl-pool.js';
