import type { Pattern } from '../engine/pattern.js';
import { addMountFeatures } from '../features/mount-features.js';
import { createPlayer } from './create-player.js';
import type { PlayerOptions } from './player-options.js';
import type { Player } from './player.js';

/**
 * Draws a pattern behind an element's content, and keeps it sized, sharp and moving. A bad argument
 * throws. What can only go wrong while drawing, such as too many triangles, goes to `onError`.
 */
export function mount(element: HTMLElement, pattern: Pattern, options?: PlayerOptions): Player {
  addMountFeatures();
  return createPlayer(element, pattern, options);
}
