// A server cannot resolve `brand="var(--primary)"`. But a brand keeps the lightness of each color. So the server draws
// the picture with a stand-in brand, and writes each stop as a relative color that takes its hue from the variable.
import type { ColorRole } from '../../color/color-role.js';
import { toOklch } from '../../color/oklch.js';
import { hueVariation } from '../../color/recolor/brand.js';
import type { Brand } from '../../color/recolor/options.js';
import { turn } from '../../color/recolor/tone.js';
import { hexOf, type Rgba } from '../../color/rgba.js';
import { clamp, hashSeed } from '../../mesh/noise.js';
import { sceneGradient } from './scene-gradient.js';
import { givenBackground, isFill, VIOLET, type Paint, type Sketch } from './sketch.js';

/** Yellow is the only kind of brand that changes lightness, so it has its own stand-in. */
const YELLOW: Rgba = [250, 204, 21, 255];

/** In a relative `oklab()`: 1 if the origin is amber, yellow or lime, and 0 if it is far from those. */
const IS_YELLOW = 'clamp(0,min(b*25 - 2.8,l*12 - 8.2),1)';

const rounded = (value: number) => Number(value.toFixed(3));

/** A stop's lightness, its chroma, and the largest multiple of the brand's chroma that it may use. */
function relativeTo(standIn: Rgba, stop: readonly number[]): number[] {
  const [lightness, chroma] = toOklch(stop);
  // Browsers clip colors outside sRGB, which changes their hue. Among dark colors teal has the lowest chroma limit, so
  // a dark stop keeps its share of the brand's chroma. Among light colors teal has the highest limit and blue the
  // lowest, so a light stop may use more.
  return [lightness, chroma, (chroma / toOklch(standIn)[1]) * (lightness > 0.65 ? 2.5 : 1)];
}

/** In a relative `oklab()`: -1 for hues from yellow-green to indigo, which a brand spreads the other way round, and else 1. */
const SPREAD_SIGN = 'clamp(-1,a*999 + b*35,1)';

/** A stop with little chroma has no reliable hue, so its turn is limited to the most that `vary` can give. */
const MOST_TURN = 46;

const tangent = (degrees: number) => Math.tan((clamp(degrees, -MOST_TURN, MOST_TURN) * Math.PI) / 180);

/** How far `vary` turns a stop's hue from the brand's. */
interface HueTurn {
  /** The tangent of the angle, in CSS. */
  css: string;
  /** A typical cosine of the angle. */
  cosine: number;
}

/**
 * `vary` turns all hues by one angle. It also moves each color within the spread of hues around a single brand
 * color, whose direction depends on that color. The stand-in shows the sum, so the rest is the spread.
 */
function hueTurn(
  { color, vary }: Brand,
  seed: number,
  usual: readonly number[],
  yellow: readonly number[],
): HueTurn {
  const [[shift, spread], [yellowShift, yellowSpread]] = [
    [VIOLET, usual],
    [YELLOW, yellow],
  ].map(([standIn, stop]) => {
    const hue = toOklch(standIn)[2];
    const shared = hueVariation(hue, seed, vary);
    return [shared, Array.isArray(color) ? 0 : turn(hue + shared, toOklch(stop)[2])];
  });
  const [forward, backward] = [tangent(shift + spread), tangent(shift - spread)];
  const [middle, half] = [(forward + backward) / 2, (forward - backward) / 2];
  const ifYellow = tangent(yellowShift + yellowSpread);
  return {
    css: `(${rounded(ifYellow)} + (${rounded(middle - ifYellow)} + ${rounded(half)}*${SPREAD_SIGN})*(1 - ${IS_YELLOW}))`,
    cosine: 2 / (Math.hypot(1, forward) + Math.hypot(1, backward)),
  };
}

function relativeColor(
  origin: string,
  usual: readonly number[],
  yellow: readonly number[],
  turned?: HueTurn,
): string {
  const ifYellow = relativeTo(YELLOW, yellow);
  const [lightness, chroma, share] = relativeTo(VIOLET, usual).map((value, i) => {
    const more = rounded(ifYellow[i] - value);
    return i < 2 && Math.abs(more) > 0.02 ? `(${rounded(value)} + ${more}*${IS_YELLOW})` : rounded(value);
  });
  const factor = `min(${share},${chroma}/(hypot(a,b) + .001))`;
  const [a, b] = turned
    ? [`(a - b*${turned.css})`, `(b + a*${turned.css})`].map((axis) => `${axis}*${rounded(turned.cosine)}`)
    : ['a', 'b'];
  return `oklab(from ${origin} calc(${lightness}) calc(${a}*${factor}) calc(${b}*${factor})/${rounded(usual[3] / 255)})`;
}

/** A gray of the same lightness as an opaque color: the fallback for a browser without relative colors. */
function grayFor(color?: readonly number[]): string | undefined {
  if (!color || color[3] <= 254.5) return undefined;
  const gray = Math.round(255 * toOklch(color)[0] ** 1.37);
  return hexOf([gray, gray, gray, 255]);
}

/** For a pattern with page colors, and with a `brand` or a `scheme`. */
export function relativePaint({ pattern, scene, reads, redraw }: Sketch): Paint {
  const { frame } = scene;
  const { brand, scheme } = pattern.traits?.fit ?? {};
  const givesHue = (role: ColorRole) => (brand ? role === 'brand' : isFill(role));
  const [first, second] = new Set(reads.filter(([, role]) => givesHue(role)).map(([color]) => color.trim()));
  const origin = second ? `color-mix(in oklch,${first},${second})` : first;
  const yellow = origin ? redraw(() => YELLOW).frame : frame;
  const seed = hashSeed(scene.pattern.options.seed ?? '');
  const write = (color: readonly number[], ifYellow = color) =>
    origin
      ? relativeColor(
          origin,
          color,
          ifYellow,
          brand?.vary ? hueTurn(brand, seed, color, ifYellow) : undefined,
        )
      : hexOf(color);

  // Only the browser knows the lightness of a background that is a page color, and only `scheme` would change it.
  const isAsGiven = !scheme && reads.some(([, role]) => role === 'background');
  const [given] = givenBackground(scene);
  return {
    background: isAsGiven ? given : frame.background && write(frame.background, yellow.background),
    fallback: isAsGiven ? undefined : grayFor(frame.background),
    triangles() {
      const gradient = sceneGradient(scene);
      const stops = gradient.stopsIn(frame);
      const yellowStops = gradient.stopsIn(yellow);
      return {
        gradient: gradient.write(stops.map((stop, i) => write(stop, yellowStops[i]))),
        fallback: isAsGiven ? given : grayFor(frame.background ?? stops[stops.length >> 1]),
      };
    },
  };
}
