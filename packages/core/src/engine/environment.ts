import type { ReadColor } from '../color/rgba.js';
import type { EffectContext } from '../effects/effect.js';

/** What a scene is handed from outside, so that no stage sees the DOM or loads code. */
export interface Environment extends Pick<EffectContext, 'features' | 'watchText'> {
  /** Reads the colors that only a page can work out, such as `var(--brand)`. */
  readColor?: ReadColor;
}
