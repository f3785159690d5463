import { addMountFeatures } from '@triangle-kit/core/internal';
import { bindPlayer } from './player-binding.js';

/** For the main entry, whose components draw at once all that `mount` does. */
export const bindAtOnce: typeof bindPlayer = (layer) => {
  addMountFeatures();
  return bindPlayer(layer);
};
