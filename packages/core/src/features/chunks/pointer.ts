export { pointerStep } from '../../effects/pointer.js';
export { trackPointer } from '../../page/track-pointer.js';
