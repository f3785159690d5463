// A server cannot read `brand="var(--primary)"`. But a brand leaves each color its lightness, so the
// server draws the picture in a stand-in, and has the browser put the real hue into each stop.
import type { ColorRole } from '../../color/color-role.js';
import { toOklch } from '../../color/oklch.js';
import { hexOf, type Rgba } from '../../color/rgba.js';
import { sceneGradient } from './scene-gradient.js';
import { givenBackground, isFill, VIOLET, type Paint, type Sketch } from './sketch.js';

/** A yellow is the one kind of brand that changes lightnesses, and so it has a stand-in of its own. */
const YELLOW: Rgba = [250, 204, 21, 255];

/** In a relative `oklab()`: 1 if the origin is amber, yellow or lime, and 0 if it is far from those. */
const IS_YELLOW = 'clamp(0,min(b*25 - 2.8,l*12 - 8.2),1)';

const rounded = (value: number) => Number(value.toFixed(3));

/** A stop's lightness, its chroma, and the share of the brand's chroma that it may take to get there. */
function relativeTo(standIn: Rgba, stop: readonly number[]): number[] {
  const [lightness, chroma] = toOklch(stop);
  // Browsers clip a color that sRGB does not have, which changes its hue. Teals have the least room
  // in the dark, and there keep their share. In the light they have the most, and blues the least.
  return [lightness, chroma, (chroma / toOklch(standIn)[1]) * (lightness > 0.65 ? 2.5 : 1)];
}

function relativeColor(origin: string, usual: readonly number[], yellow: readonly number[]): string {
  const ifYellow = relativeTo(YELLOW, yellow);
  const [lightness, chroma, share] = relativeTo(VIOLET, usual).map((value, i) => {
    const more = rounded(ifYellow[i] - value);
    return i < 2 && Math.abs(more) > 0.02 ? `(${rounded(value)} + ${more}*${IS_YELLOW})` : rounded(value);
  });
  const factor = `min(${share},${chroma}/(hypot(a,b) + .001))`;
  return `oklab(from ${origin} calc(${lightness}) calc(a*${factor}) calc(b*${factor})/${rounded(usual[3] / 255)})`;
}

/** Stands in for an opaque color of any hue, in a browser that lacks relative colors. */
function grayFor(color?: readonly number[]): string | undefined {
  if (!color || color[3] <= 254.5) return undefined;
  const gray = Math.round(255 * toOklch(color)[0] ** 1.37);
  return hexOf([gray, gray, gray, 255]);
}

/** For a look with page colors, and with a `brand` or a `scheme`. */
export function relativePaint({ pattern, scene, reads, redraw }: Sketch): Paint {
  const { frame } = scene;
  const { brand, scheme } = pattern.traits?.fit ?? {};
  const givesHue = (role: ColorRole) => (brand ? role === 'brand' : isFill(role));
  const [first, second] = new Set(reads.filter(([, role]) => givesHue(role)).map(([color]) => color.trim()));
  const origin = second ? `color-mix(in oklch,${first},${second})` : first;
  const yellow = origin ? redraw(() => YELLOW).frame : frame;
  const spell = (color: readonly number[], ifYellow = color) =>
    origin ? relativeColor(origin, color, ifYellow) : hexOf(color);

  // The lightness of such a background is the page's to know, and only a twin changes it.
  const isAsGiven = !scheme && reads.some(([, role]) => role === 'background');
  const [given] = givenBackground(scene);
  return {
    background: isAsGiven ? given : frame.background && spell(frame.background, yellow.background),
    fallback: isAsGiven ? undefined : grayFor(frame.background),
    triangles() {
      const gradient = sceneGradient(scene);
      const stops = gradient.stopsIn(frame);
      const yellowStops = gradient.stopsIn(yellow);
      return {
        gradient: gradient.write(stops.map((stop, i) => spell(stop, yellowStops[i]))),
        fallback: isAsGiven ? given : grayFor(frame.background ?? stops[stops.length >> 1]),
      };
    },
  };
}
