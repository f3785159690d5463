import type { ReadColorInRole } from '../../color/read-color.js';
import type { Effect } from '../../effects/effect.js';
import type { Size } from '../../mesh/mesh.js';
import { SKY_BANDS, SKY_COUNT } from './layout.js';
import type { ResolvedTerrain, TerrainContext } from './options.js';
import { ramp } from './ramp.js';
import { RELIEFS } from './reliefs.js';
import { SHADES, shadesOf } from './tints.js';

/** One triangle for each band, from the top down. It is large enough to cover its band, and the next one hides the rest. */
export function skyCorners({ width, height }: Size, { horizon, fill }: ResolvedTerrain): Float32Array {
  const corners = new Float32Array(SKY_COUNT * 6);
  const topOf = (band: number) => Math.ceil((band * horizon * height) / SKY_BANDS);
  for (let band = 0; band < SKY_BANDS; band++) {
    const top = topOf(band);
    // Behind a wireframe, the last band runs on to the bottom.
    const bottom = band === SKY_BANDS - 1 && !fill ? height : topOf(band + 1);
    corners.set([0, top, 0, top + (bottom - top) * 3, width * 2, top], band * 6);
  }
  return corners;
}

/** The color of each band. */
export function skyColors(context: TerrainContext): Uint8ClampedArray {
  const { sky, relief } = context.options;
  const readColor: ReadColorInRole = context.readColor;
  // The eye takes a corner in a wide gradient for a line.
  if (sky)
    return ramp(
      [sky].flat().map((css) => readColor(css, 'sky', 'sky')),
      SKY_BANDS,
      0.4,
    );

  const shades = shadesOf(context, 'sky');
  const [top, horizon] = RELIEFS[relief].skyTones;
  return new Uint8ClampedArray(SKY_BANDS * 4).map((_, i) => {
    const tone = top + ((horizon - top) * (i >> 2)) / (SKY_BANDS - 1);
    return shades[Math.round(tone * (SHADES - 1)) * 4 + (i & 3)];
  });
}

/** Puts the sky back as it was: effects that treat each triangle on its own would bring out its bands. */
export const restoreSky: Effect<ResolvedTerrain> = {
  rule: () => false,
  phase: 'picture',
  setUp(options, { frame, ownColors }) {
    const corners = skyCorners(frame, options);
    const colors = ownColors.slice(0, SKY_COUNT * 4);
    for (let i = 3; i < colors.length; i += 4) colors[i] *= options.opacity;
    frame.landscape = { sky: SKY_BANDS };
    return {
      finish() {
        frame.points.set(corners);
        frame.strokeColors.fill(0, 0, colors.length);
        frame.colors.set(colors);
      },
    };
  },
};
