// Saved options depend on every constant in this file: changing one changes users' pictures.
import { SHADE, SHINE } from '../../frame/sheen.js';

/**
 * Writes a color's shade (shadow color) and shine (highlight color) into `sheen`. `gains` gets the levels for its
 * full shadow and full highlight. Black and white would make the color gray, so both tints keep its hue: the shade
 * is darker and more saturated, and the shine is the hue at full brightness. They depend little on the color's
 * lightness, which lets facets share gradients in SVG.
 */
export function findTints(color: Float64Array, sheen: Float32Array, at: number, gains: Float64Array): void {
  const red = color[0];
  const green = color[1];
  const blue = color[2];
  const most = Math.max(red, green, blue);
  const luma = (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
  const least = Math.min(red, green, blue);
  const pale = least / 255;
  const nearWhite = pale * pale * pale * pale;
  const saturation = (most - least) / (most + 6);
  // A light color looks dirty when darkened, so its shade is more saturated instead.
  const depth =
    most *
    Math.min(0.08 + 1.15 * luma * luma + 0.5 * pale * pale, 0.97 - 0.35 * Math.max(1 - 10 * saturation, 0));
  // A darkened yellow becomes olive unless it shifts toward orange.
  const yellow = Math.max(0, Math.min(red, green) - blue) / (most + 6);
  for (let channel = 0; channel < 3; channel++) {
    const own = color[channel];
    // The constant stops a near-black color from getting a strong hue.
    const lack = 1 - (own + 6) / (most + 6);
    const left = 1 - lack * (1 + 0.8 * nearWhite);
    const kept = left * left * left;
    const lean = channel ? 1 - 0.34 * yellow : 1 + 0.15 * yellow;
    sheen[at + SHADE + channel] = Math.min(depth * kept * kept * lean, own);
    // Green rises first, so blue brightens toward cyan and red toward orange.
    const shine =
      255 -
      255 *
        lack *
        (1.3 - 0.3 * saturation) *
        (channel === 1 ? 0.72 : 0.92) *
        Math.max(1 - 0.45 * luma * luma - 1.9 * pale * pale * pale, 0);
    sheen[at + SHINE + channel] = Math.max(shine, own);
  }
  gains[0] = 0.82 - 0.72 * luma + 0.32 * luma * luma;
  gains[1] = 0.17 + 0.5 * (most / 255) * (most / 255) + 0.25 * luma * luma + 0.9 * nearWhite;
}
