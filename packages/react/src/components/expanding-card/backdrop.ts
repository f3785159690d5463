import {
  lowPoly,
  mount,
  samePattern,
  toCssGradient,
  triangleAt,
  type Pattern,
  type Player,
} from '@triangle-kit/core';
import type { MotionOptions } from './card-options.js';
import { centerOf, type Box, type Point } from './geometry.js';

export interface Backdrop {
  /** Reveals the triangles in the circle that is centered on `card` and as wide as it. */
  follow(card: Box, options: MotionOptions): void;
  /** The corners of the triangle at the center of a box, topmost first. */
  triangleUnder(box: Box): Point[] | undefined;
  destroy(): void;
}

/** Larger than the pattern's own default, so that one triangle can frame a piece of the cover. */
const CLIP_CELL_SIZE = 130;

export function createBackdrop(
  { backdrop: element, scrim }: Record<'backdrop' | 'scrim', HTMLElement>,
  onError: (error: unknown) => void,
): Backdrop {
  let player: Player | undefined;
  let tinted: Pattern | undefined;
  return {
    follow(card, { backdrop, invert, clip }) {
      const [x, y] = centerOf(card);
      try {
        const whole = lowPoly({
          ...backdrop,
          cellSize: backdrop?.cellSize ?? (clip === 'triangle' ? CLIP_CELL_SIZE : undefined),
        });
        // With no easing of their own, the triangles match the circle on every frame.
        const reveal = { x, y, radius: card.width / 2, invert, duration: 0 };
        const pattern: Pattern = { ...whole, options: { ...whole.options, reveal } };
        if (player) player.update(pattern);
        else player = mount(element, pattern, { renderer: 'canvas', onError });
        // The circle never reaches the corners of the screen, so the scrim carries its colors on.
        if (!tinted || !samePattern(tinted, whole)) {
          tinted = whole;
          // For a `null` seed, the player has drawn one.
          const options = { ...whole.options, seed: player.options.seed };
          scrim.style.setProperty('--backdrop', toCssGradient({ ...whole, options }));
        }
      } catch (error) {
        onError(error);
      }
    },
    triangleUnder(box) {
      const frame = player?.frame;
      const index = frame ? triangleAt(frame, ...centerOf(box)) : -1;
      if (!frame || index < 0) return undefined;
      const corners = Array.from(frame.triangles.subarray(index * 3, index * 3 + 3), (vertex): Point => [
        frame.points[vertex * 2],
        frame.points[vertex * 2 + 1],
      ]);
      // Two triangles that start from their top corners tween into each other without collapsing.
      const top = corners.findIndex(([, y]) => corners.every((other) => y <= other[1]));
      return [...corners.slice(top), ...corners.slice(0, top)];
    },
    destroy: () => player?.destroy(),
  };
}
