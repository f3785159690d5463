// A level is the lightness of a color, expressed as an equivalent gray from 0 to 255. A color's depth on the light
// side is its level, and on the dark side 255 minus its level. Text needs some least depth on one side.
//
// A pixel is often a mix of colors: at an edge, under an outline, through a translucent layer. Luminance
// is convex in the channels, so a mix is never lighter than its lightest part, but red and green make a
// darker mix than either. So light text bounds a color's luminance from above, and dark text bounds its
// luma from below, which is linear and never overstates it. Any mix of colors that pass then passes too.
import { LUMINANCE, luminance, toLinear, type Rgba } from '../../color/rgba.js';
import { clamp } from '../../mesh/noise.js';

const toLevel = (light: number): number =>
  light <= 0.0031308 ? light * 3294.6 : 269.025 * light ** (1 / 2.4) - 14.025;

const [RED, GREEN, BLUE] = LUMINANCE;

const LINEAR = /* @__PURE__ */ Float64Array.from({ length: 256 }, (_, channel) => toLinear(channel));

/** A table of levels, indexed by the square root of luminance, which spaces them about evenly. */
const STEPS = 2048;
const LEVELS = /* @__PURE__ */ Float64Array.from({ length: STEPS + 2 }, (_, i) => toLevel((i / STEPS) ** 2));

export const lumaOf = (red: number, green: number, blue: number): number =>
  RED * red + GREEN * green + BLUE * blue;

/** The level of the gray that has a color's luminance, rounded up a little. Channels are whole numbers. */
const levelOf = (red: number, green: number, blue: number): number =>
  LEVELS[Math.ceil(STEPS * Math.sqrt(lumaOf(LINEAR[red], LINEAR[green], LINEAR[blue])))];

type Channels = readonly number[];

const gray = (level: number): Channels => [level, level, level];

/** One color laid over another, which may be translucent too. */
export function over(top: Rgba | undefined, below: Channels): Rgba {
  const cover = (top?.[3] ?? 0) / 255;
  const alpha = cover + ((below[3] ?? 255) / 255) * (1 - cover);
  const [red, green, blue] = LUMINANCE.map(
    (_, i) => below[i] + (top && cover ? ((top[i] - below[i]) * cover) / alpha : 0),
  );
  return [red, green, blue, alpha * 255];
}

/** A text color, and the contrast ratio that it needs. */
export interface TextStyle {
  color: Rgba;
  /** A translucent box between the text and the picture. */
  overlay: Rgba | undefined;
  ratio: number;
}

const ratioOf = (lighter: Channels, darker: Channels) =>
  (luminance(lighter) + 0.05) / (luminance(darker) + 0.05);

/** The ratio that text has on one plain color. */
export function ratioOn({ color, overlay }: TextStyle, surface: Channels): number {
  const seen = over(overlay, surface);
  const ratio = ratioOf(over(color, seen), seen);
  return Math.max(ratio, 1 / ratio);
}

/** A mix with this gray is at least as light as the same mix with the color. */
function asGray(color: Rgba): Rgba {
  const level = toLevel(luminance(color));
  return [level, level, level, color[3]];
}

/** The least ratio that text has on any color no lighter than `level`. */
function ratioOnDark({ color, overlay }: TextStyle, level: number): number {
  const lightest = over(overlay && asGray(overlay), gray(level));
  // Translucent text is dimmest where all of the light is in one channel.
  const ratios = LUMINANCE.map((weight, channel) => {
    const pure = LUMINANCE.map((_, i) => (i === channel ? toLevel(toLinear(level) / weight) : 0));
    return ratioOf(over(color, over(overlay, pure)), lightest);
  });
  return Math.min(...ratios);
}

/** The least ratio that text has on any color with at least this luma. */
function ratioOnLight({ color, overlay }: TextStyle, luma: number): number {
  const seen = over(overlay, gray(luma));
  const darkest = gray(lumaOf(seen[0], seen[1], seen[2]));
  return ratioOf(darkest, over(asGray(color), darkest));
}

/** Whether text needs a dark or a light picture. */
export const DARK = 0;
export const LIGHT = 1;
export type Side = typeof DARK | typeof LIGHT;

/** The depth of the color at offset `at`. */
export const depthOf = (colors: ArrayLike<number>, at: number, side: Side): number =>
  side === LIGHT
    ? lumaOf(colors[at], colors[at + 1], colors[at + 2]) + 1e-6
    : 255 - levelOf(colors[at], colors[at + 1], colors[at + 2]);

/** The least depth at which text is readable, found by bisection. It is 255 if no depth is enough. */
export function depthFor(text: TextStyle, side: Side): number {
  let depth = 255;
  for (let step = 127.5; step > 0.05; step /= 2) {
    const tried = depth - step;
    if ((side === DARK ? ratioOnDark(text, 255 - tried) : ratioOnLight(text, tried)) >= text.ratio)
      depth = tried;
  }
  return depth;
}

/** The offset of the sRGB power curve, in levels. Scaling channels about `-TOE` keeps their ratios in linear light. */
const TOE = 14;

const toByte = (channel: number) => (channel > 0 ? channel | 0 : 0);

/** Darkens the color at `at` from the level `from` to `level`. It keeps its hue, and gains saturation so that it does not turn gray. */
export function darken(colors: Uint8ClampedArray, at: number, from: number, level: number): void {
  let red = colors[at];
  let green = colors[at + 1];
  let blue = colors[at + 2];
  const most = Math.max(red, green, blue);
  const times = (from + TOE) / (level + TOE);
  const spread = clamp(
    (most + TOE - TOE * times) / (most - Math.min(red, green, blue) || 1),
    1,
    times * times,
  );
  red = toByte(most - (most - red) * spread);
  green = toByte(most - (most - green) * spread);
  blue = toByte(most - (most - blue) * spread);
  if (red > blue && green > blue) {
    // A dark yellow looks like olive, so its hue is turned a few degrees toward amber.
    const warmth = red < green ? (red * red) / (green * green) : 1;
    const lean = Math.min(0.2, 0.5 - 0.5 / times) * warmth * warmth;
    green = toByte(green - (Math.min(red, green) - blue) * lean);
  }
  const scale = (level + TOE) / (levelOf(red, green, blue) + TOE);
  // The sRGB curve is not exactly a power function, so the result may need a few more steps down.
  for (let less = TOE; less === TOE || levelOf(colors[at], colors[at + 1], colors[at + 2]) > level; less++) {
    colors[at] = toByte((red + TOE) * scale - less);
    colors[at + 1] = toByte((green + TOE) * scale - less);
    colors[at + 2] = toByte((blue + TOE) * scale - less);
  }
}

/** Lightens the color at `at` to a luma. It keeps its hue, and gains as much chroma as fits, so that it does not turn gray. */
export function lighten(colors: Uint8ClampedArray, at: number, luma: number): void {
  const own = lumaOf(colors[at], colors[at + 1], colors[at + 2]);
  const above = Math.max(colors[at], colors[at + 1], colors[at + 2]) - own;
  const spread = Math.min(Math.sqrt((luma + TOE) / (own + TOE)), (255 - luma) / (above + 1e-9));
  for (let i = at; i < at + 3; i++) colors[i] = Math.ceil(luma + (colors[i] - own) * spread) | 0;
}
