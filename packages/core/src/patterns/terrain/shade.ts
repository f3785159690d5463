import { clamp, smoothstep } from '../../mesh/noise.js';
import type { Frame } from '../../frame/frame.js';
import type { Ground } from './ground.js';
import { FAR, SKY_BANDS, SKY_COUNT } from './layout.js';
import type { TerrainContext } from './options.js';
import { RELIEFS } from './reliefs.js';
import { glintOf, SHADES, shadesOf, shineOf } from './tints.js';

/** The height that the highlight is seen from, in world units. */
const EYE = 5;

/** Over this last part of the depth even the thinnest fog closes, so that new rows cannot be seen to arrive. */
const CLOSING = FAR * 0.2;

type Paint = Pick<Frame, 'triangles' | 'colors' | 'strokeColors'>;

/**
 * Returns the step that colors the ground. Sunlight moves a facet up the palette rather than toward
 * white, so that shadows keep a color. `sky` holds the color of each band.
 */
export function createShader(ground: Ground, sky: Uint8ClampedArray, context: TerrainContext) {
  const { options } = context;
  const { across, depth, level } = ground;
  const { fog, gloss } = options;
  const { rise, sun, sunlight, summit, mist, foreground } = RELIEFS[options.relief];
  const [sunX, sunY, sunZ] = sun;
  const tallness = rise * options.amplitude;
  // Thin lines would be lost in the dark end of the palette.
  const darkest = options.fill ? 0 : 0.5;
  const shades = shadesOf(context);
  const [glintRed, glintGreen, glintBlue] = glintOf(shades);

  return ({ triangles, colors, strokeColors }: Paint): void => {
    for (let triangle = SKY_COUNT; triangle < triangles.length / 3; triangle++) {
      const a = triangles[triangle * 3];
      const b = triangles[triangle * 3 + 1];
      const c = triangles[triangle * 3 + 2];
      const abX = across[b] - across[a];
      const abY = (level[b] - level[a]) * tallness;
      const abZ = depth[b] - depth[a];
      const acX = across[c] - across[a];
      const acY = (level[c] - level[a]) * tallness;
      const acZ = depth[c] - depth[a];
      const normalX = abZ * acY - abY * acZ;
      const normalY = abX * acZ - abZ * acX;
      const normalZ = abY * acX - abX * acY;
      const toUnit = 1 / Math.sqrt(normalX * normalX + normalY * normalY + normalZ * normalZ);
      const facing = (normalX * sunX + normalY * sunY + normalZ * sunZ) * toUnit;

      const x = across[a] + (abX + acX) / 3;
      const z = depth[a] + (abZ + acZ) / 3;
      const height = (level[a] + level[b] + level[c]) / (3 * summit);

      // How nearly the sun's reflection points at the camera, raised to the 16th power.
      const toEye = 1 / Math.sqrt(x * x + EYE * EYE + z * z);
      const seen = (normalY * EYE - normalX * x - normalZ * z) * toUnit;
      let glint = Math.max(0, (2 * facing * seen - (sunY * EYE - sunX * x - sunZ * z)) * toEye);
      glint *= glint;
      glint *= glint;
      glint *= glint;
      glint *= glint * gloss;

      const distance = clamp((z - foreground) / (FAR - foreground));
      const thickness = fog * 3.2 * distance * Math.sqrt(distance) * (1 + mist * (1 - 2 * clamp(height)));
      const open = smoothstep(clamp((FAR - z) / CLOSING));
      const clear = open / (1 + thickness + thickness * thickness);

      const lit = 0.5 + (facing - sunY) * 0.95;
      const tone = clamp(height + (lit - height) * sunlight + glint * 0.45);
      // Fog lifts shadows up the palette too. Mixed straight with a bright sky, they would turn to mud.
      const floor = Math.max(darkest, (1 - clear) * 0.6);
      const shade = Math.round((floor + (1 - floor) * tone) * (SHADES - 1)) * 4;
      const shine = shineOf(glint);

      // Thin fog takes a color from higher in the sky. The horizon's alone would turn dark ground gray.
      const haze = Math.round((1 - clear * 0.7) * (SKY_BANDS - 1)) * 4;
      // Mixed with alpha multiplied in, so that a clear sky fades the ground and lends it no color.
      const own = clear * shades[shade + 3];
      const alpha = own + (1 - clear) * sky[haze + 3];
      const hazy = alpha ? 1 - own / alpha : 0;
      const red = shades[shade] + (glintRed - shades[shade]) * shine;
      const green = shades[shade + 1] + (glintGreen - shades[shade + 1]) * shine;
      const blue = shades[shade + 2] + (glintBlue - shades[shade + 2]) * shine;
      const offset = triangle * 4;
      colors[offset] = red + (sky[haze] - red) * hazy;
      colors[offset + 1] = green + (sky[haze + 1] - green) * hazy;
      colors[offset + 2] = blue + (sky[haze + 2] - blue) * hazy;
      colors[offset + 3] = alpha;
      if (strokeColors !== colors) strokeColors[offset + 3] *= clear;
    }
  };
}
