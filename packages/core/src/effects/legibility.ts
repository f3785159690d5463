import type { ContrastGuard } from '../color/contrast.js';
import type { Rgba } from '../color/rgba.js';

/** The limits that `avoid` has set in the current frame. Only `avoid` writes them. */
export interface TextLimits {
  /** For each triangle, the depth that its color must keep on the dark side and on the light side. See `avoid/levels.ts`. */
  depths: Float32Array;
  /** The color behind the triangles, if it is known. */
  backdrop?: Rgba;
}

/** What the effects that keep text readable require of the others. Each returns its own field from `setUp`. */
export interface Legibility {
  readonly contrast?: {
    guard: ContrastGuard;
    /** Applies `contrast` to this frame now, for an earlier `finish` step that builds on the result. */
    apply(): void;
  };
  readonly avoid?: Readonly<TextLimits>;
}
