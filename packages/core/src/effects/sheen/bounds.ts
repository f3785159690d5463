import { LUMINANCE, toLinear } from '../../color/rgba.js';
import { GLINT_STARTS, LEVELS, SHADE, SHEEN_SIZE, SHINE } from '../../frame/sheen.js';
import { topologyOf } from '../../frame/topology.js';
import { clamp } from '../../mesh/noise.js';
import type { EffectContext } from '../effect.js';
import type { Legibility } from '../legibility.js';

/** Steps of a channel, out of 255, that are kept free for rounding, dither, and the gradients that SVG shares. */
const MARGIN = 6;

/**
 * Returns a function that limits a facet's sheen so that text stays readable, if `contrast`, `avoid` or `scheme`
 * guarantees that. Each of them has already adjusted the facet's own color.
 */
export function createBounds(
  sheen: Float32Array,
  { frame, recolor }: EffectContext,
  { contrast, avoid }: Legibility,
) {
  const guard = contrast?.guard;
  const [least, most] = recolor?.luminances ?? [0, 1];
  if (!guard && !avoid && !recolor?.luminances) return undefined;
  const { colors } = frame;
  const linear = Float64Array.from({ length: 256 }, (_, channel) => toLinear(channel));
  const tried = new Uint8ClampedArray(4);
  /** The least and the most luminance that the current facet may have. */
  const limits = new Float64Array(2);

  /** Sets `tried` to the color of a facet with a gradient overlay of this tint and opacity. */
  function tryOverlay(triangle: number, tint: number, level: number): void {
    const alpha = colors[triangle * 4 + 3];
    const total = alpha + (255 - alpha) * level;
    for (let i = 0; i < 3; i++) {
      const own = colors[triangle * 4 + i];
      tried[i] = own + ((sheen[tint + i] - own) * level * 255) / total;
    }
    tried[3] = total;
  }

  /** The luminance of `tried`, over what lies behind the picture if that is known. */
  function luminanceOf(alpha: number): number {
    const backdrop = avoid?.backdrop ?? frame.background;
    let sum = 0;
    for (let i = 0; i < 3; i++) {
      const seen = backdrop ? backdrop[i] + ((tried[i] - backdrop[i]) * alpha) / 255 : tried[i];
      sum += LUMINANCE[i] * linear[(seen + 0.5) | 0];
    }
    return sum;
  }

  /** Whether translucent triangles can overlap and add up to an opaque color. */
  const addsUp = topologyOf(frame) === 'layered';

  function allows(triangle: number, tint: number, level: number): boolean {
    tryOverlay(triangle, tint, level);
    const luminance = luminanceOf(addsUp ? 255 : tried[3]);
    return luminance >= limits[0] && luminance <= limits[1] && (!guard || guard.allows(tried));
  }

  /** The highest opacity of a tint that the facet allows. */
  function mostOpacity(triangle: number, tint: number): number {
    if (allows(triangle, tint, 1)) return 1;
    let allowed = 0;
    for (let step = 0.5; step > 0.003; step /= 2) if (allows(triangle, tint, allowed + step)) allowed += step;
    let distance = 0;
    for (let i = 0; i < 3; i++)
      distance += LUMINANCE[i] * Math.abs(sheen[tint + i] - colors[triangle * 4 + i]);
    return Math.max(0, allowed - MARGIN / (distance + 1));
  }

  return (triangle: number): void => {
    if (!colors[triangle * 4 + 3]) return;
    const at = triangle * SHEEN_SIZE;
    tryOverlay(triangle, at + SHADE, 0);
    const own = luminanceOf(addsUp ? 255 : tried[3]);
    // A color that is past a limit already, as at the soft edge of `avoid`, goes no further.
    limits[0] = Math.min(own, Math.max(least, avoid ? linear[Math.ceil(avoid.depths[triangle * 2 + 1])] : 0));
    limits[1] = Math.max(
      own,
      Math.min(most, avoid ? linear[255 - Math.ceil(avoid.depths[triangle * 2])] : 1),
    );
    const floor = -mostOpacity(triangle, at + SHADE);
    const ceiling = mostOpacity(triangle, at + SHINE);

    // The gradient moves to the side that has headroom, and so keeps most of its strength.
    const lowest = Math.min(sheen[at + LEVELS], sheen[at + LEVELS + 1], sheen[at + LEVELS + 2]);
    const highest = Math.max(sheen[at + LEVELS], sheen[at + LEVELS + 1], sheen[at + LEVELS + 2]);
    const kept = (ceiling - floor) / Math.max(highest - lowest, ceiling - floor, 1e-9);
    const shift = 0.6 * (Math.max(floor - lowest * kept, 0) - Math.max(highest * kept - ceiling, 0));
    for (let i = at + LEVELS; i < at + LEVELS + 3; i++)
      sheen[i] = clamp(sheen[i] * kept + shift, floor, ceiling);

    // A glint lies over the highlight, and at a corner over another glint.
    const top = clamp(highest * kept + shift, 0, ceiling);
    const left = ceiling < 1 ? 1 - Math.sqrt((1 - ceiling) / (1 - top)) : 1;
    for (let i = at + GLINT_STARTS; i < at + SHEEN_SIZE; i++) sheen[i] = Math.min(sheen[i], left);
  };
}
