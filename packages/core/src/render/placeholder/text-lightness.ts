// CSS colors that are black or white, depending on the lightness of a color that only the page knows.
//
// A relative color would be shorter, but from `currentColor` it needs Chrome 131, Firefox 133 or Safari 18, and
// Firefox 128 accepts it and takes the text for black. So these use `color-mix()` alone. They rely on two of its
// rules: a channel that is `none` takes the other color's value, and no value is clipped until it is painted.
import { toLinear } from '../../color/rgba.js';

/** `base`, with each `none` in it replaced by that channel of `color`. */
const fillIn = (space: string, base: string, color: string) => `color-mix(in ${space},${color} 0%,${base})`;

const grayOf = (color: string) => fillIn('oklab', 'oklab(none 0 0)', color);

/** An sRGB value far above white, where the transfer curve is steep. */
const FAR = 199;

/** The Oklab lightness of sRGB's red. */
const RED_LIGHTNESS = 0.628;

/** White if the Oklab lightness of `color` is above `threshold`, and black if it is below. */
export function whiteIfLighter(color: string, threshold: number): string {
  // The gray is moved up to the steep part of the curve, and then down again in linear light, so that the
  // threshold lands on 0. The distance from it has then grown some hundred times.
  const gray = 1.055 * threshold ** (3 / 2.4) - 0.055;
  const down = -toLinear((255 * (gray + FAR)) / 2).toFixed(1);
  const raised = `color-mix(in srgb,${grayOf(color)},color(srgb ${FAR} ${FAR} ${FAR}))`;
  return `color-mix(in srgb-linear,${raised},color(srgb-linear ${down} ${down} ${down}))`;
}

/** White if the Oklab lightness of `color` is below `threshold`, and black if it is above. */
export function whiteIfDarker(color: string, threshold: number): string {
  // Linear red is 3.241 X - 1.5374 Y when Z is 0, so it falls as the luminance Y rises.
  // With this X, that red has the threshold's lightness just when `color` does.
  const x = ((threshold ** 3 * (RED_LIGHTNESS ** -3 + 1.5374)) / 3.241).toFixed(4);
  const withLuminance = fillIn('xyz', `color(xyz ${x} none 0)`, grayOf(color));
  return whiteIfLighter(fillIn('srgb-linear', 'color(srgb-linear none 0 0)', withLuminance), threshold);
}
