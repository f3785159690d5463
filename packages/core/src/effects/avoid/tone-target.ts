import type { Rgba } from '../../color/rgba.js';
import { darken, DARK, depthOf, LIGHT, lighten, type Side } from './levels.js';

/** The change, in levels, beyond which the overshoot stops growing. */
const FULL_RELIEF = 50;

const LIGHT_LAST: Side[] = [DARK, LIGHT];
const DARK_LAST: Side[] = [LIGHT, DARK];

/** The depths that the text around one facet requires of its colors. It is reused, so that a frame allocates nothing. */
export class ToneTarget {
  /** By side: the weight of the nearest text, which is 1 where it touches, and the greatest weighted depth. */
  private readonly weights = new Float64Array(2);
  readonly depths = new Float64Array(2);
  private readonly seen = new Uint8ClampedArray(3);

  reset(): void {
    this.weights[DARK] = this.weights[LIGHT] = this.depths[DARK] = this.depths[LIGHT] = 0;
  }

  get isIdle(): boolean {
    return !(this.depths[DARK] + this.depths[LIGHT]);
  }

  add(side: Side, depth: number, weight: number): void {
    this.weights[side] = Math.max(this.weights[side], weight);
    this.depths[side] = Math.max(this.depths[side], depth * weight);
  }

  /** Whether the color at `at` already has the required depths. */
  accepts(colors: Uint8ClampedArray, at: number): boolean {
    const { depths } = this;
    return (
      (!depths[DARK] || depthOf(colors, at, DARK) >= depths[DARK]) &&
      (!depths[LIGHT] || depthOf(colors, at, LIGHT) >= depths[LIGHT])
    );
  }

  /**
   * Tones the color at `at`, whatever its alpha, and returns whether it changed. `relief` is the share of
   * its change by which it overshoots, so that facets do not all end at one lightness. Any color of a
   * facet can be given: a gradient between two toned colors is readable along its whole length.
   */
  tone(colors: Uint8ClampedArray, at: number, relief: number): boolean {
    const toDark = this.weights[DARK];
    const toLight = this.weights[LIGHT];
    let dark = toDark && Math.min(255, this.depths[DARK] / toDark);
    let light = toLight && Math.min(255, this.depths[LIGHT] / toLight);
    if (dark + light > 255) {
      // No color suits both texts. Text that touches the facet wins. If both touch it, each gives up half.
      dark -= (dark + light - 255) * ((1 - toDark + 1e-9) / (2 - toDark - toLight + 2e-9));
      light = 255 - dark;
    }
    const slack = Math.min(FULL_RELIEF, 255 - dark - light);
    let hasChanged = false;
    // The nearer text is applied last, so that it wins.
    const sides = toLight > toDark ? LIGHT_LAST : DARK_LAST;
    for (let i = 0; i < 2; i++) {
      const side = sides[i];
      const weight = this.weights[side];
      const need = side === LIGHT ? light : dark;
      const depth = weight ? depthOf(colors, at, side) : need;
      if (depth >= need) continue;
      const goal = need + Math.min(need - depth, slack) * relief;
      const moved = goal + (depth - goal) * (1 - weight);
      if (side === LIGHT) lighten(colors, at, moved);
      else darken(colors, at, 255 - depth, 255 - moved);
      hasChanged = true;
    }
    return hasChanged;
  }

  /** Tones a translucent color by how it looks over `backdrop`, and raises its opacity as far as that requires. */
  toneOver(colors: Uint8ClampedArray, at: number, relief: number, backdrop: Rgba): void {
    const { seen } = this;
    let alpha = colors[at + 3] / 255;
    for (let i = 0; i < 3; i++) seen[i] = backdrop[i] + (colors[at + i] - backdrop[i]) * alpha;
    if (!this.tone(seen, 0, relief)) return;
    for (let i = 0; i < 3; i++) {
      const change = seen[i] - backdrop[i];
      if (change) alpha = Math.max(alpha, change / ((change > 0 ? 255 : 0) - backdrop[i]));
    }
    colors[at + 3] = Math.ceil(alpha * 255 - 1e-6);
    for (let i = 0; i < 3; i++)
      colors[at + i] = backdrop[i] + ((seen[i] - backdrop[i]) * 255) / colors[at + 3];
  }
}
