import type { Pattern } from '../engine/pattern.js';
import { addMountFeatures } from '../features/mount-features.js';
import { createPlayer } from './create-player.js';
import type { PlayerOptions } from './player-options.js';
import type { Player } from './player.js';

/**
 * Draws a pattern behind an element's content, resizes it with the element and animates it. An invalid argument
 * throws. Errors that appear only while drawing, such as too many triangles, go to `onError`.
 */
export function mount(element: HTMLElement, pattern: Pattern, options?: PlayerOptions): Player {
  addMountFeatures();
  return createPlayer(element, pattern, options);
}
