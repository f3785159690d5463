// A server cannot resolve `var(--brand)`, but it can measure that color's share of each stop. It draws the picture
// with a gray in place of the color, then again with a lighter gray, and compares the two.
import { pastedColors } from '../../color/pasted-colors.js';
import { hexOf } from '../../color/rgba.js';
import { clamp } from '../../mesh/noise.js';
import { sceneGradient } from './scene-gradient.js';
import { givenBackground, isFill, type Paint, type Sketch } from './sketch.js';

/** Each measured color costs one drawing. Any further colors are treated as mixes of their measured neighbors. */
const MOST_MEASURED = 6;

/**
 * The difference between the two grays. It is small enough that mixing is nearly linear and `light` does not clip
 * it.
 */
const STEP = 40;

/** A smaller share of a stop is not worth its bytes. */
const LEAST_SHARE = 0.04;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/**
 * Approximates the palette built around one color, as relative colors that the browser resolves. The dark end adds
 * red to a yellow. `h` is left unchanged, because browsers have disagreed on whether it has a unit.
 */
const around = (color: string) => [
  `oklab(from ${color} calc(l*(.25 + .68*l)) calc(a*.8 + max(0,b + min(0,a)*1.5)*.6) calc(b*.8))`,
  color,
  `oklch(from ${color} min(l + .2,.55 + l*.45) calc(c*.7) h)`,
];

/**
 * Returns the page colors that fill the triangles, and the option changes that replace a one-color palette with
 * `around` that color.
 */
function fillsOf({ pattern, reads }: Sketch): [fills: string[], changes: object] {
  const lone = new Set<string>();
  const fills = reads.filter(([, role]) => isFill(role)).map(([color]) => color);
  const expand = (palette: unknown) => {
    const isRead =
      pattern.traits && typeof palette === 'string' && fills.some((color) => palette.includes(color));
    const colors = isRead ? pastedColors(palette) : [];
    if (colors.length !== 1) return palette;
    lone.add(colors[0]);
    return around(colors[0]);
  };
  const { palette, coloring } = pattern.options as {
    palette?: unknown;
    coloring?: { x?: unknown; y?: unknown };
  };
  const changes = { palette: expand(palette), coloring };
  if (coloring?.x || coloring?.y)
    changes.coloring = {
      ...coloring,
      x: expand(coloring.x),
      y: expand(coloring.y),
    };
  return [[...new Set(fills.flatMap((color) => (lone.has(color) ? around(color) : color)))], changes];
}

/**
 * Writes a mix of page colors in their shares. The color `rest` makes up the remainder, and the result has opacity
 * `alpha`.
 */
function writeMix(parts: [color: string, share: number][], rest: number[], alpha: number): string {
  const whole = Math.max(1, sum(parts.map(([, share]) => share)));
  const shown = parts.map(([color, share]) => [color, (share * alpha) / whole / 255] as const);
  let below = 1 - sum(shown.map(([, share]) => share));
  let css = hexOf([...rest, below && 255 - (255 - alpha) / below]);
  for (const [color, share] of shown) {
    const percent = Math.round((100 * share) / (below + share));
    if (percent) css = percent > 98 ? color : `color-mix(in srgb,${color} ${percent}%,${css})`;
    below += share;
  }
  return css;
}

/**
 * The gradient, with each stop as a mix of the page colors. If it is opaque, `own` is one of those colors, as a
 * fallback.
 */
function mixedGradient(sketch: Sketch): { gradient: string; own?: string } {
  const [colors, changes] = fillsOf(sketch);
  const count = Math.min(colors.length, MOST_MEASURED);
  const spacing = (colors.length - 1) / (count - 1) || 1;
  const measured = Array.from({ length: count }, (_, i) => colors[Math.round(i * spacing)]);
  const places = new Map(colors.map((color, i) => [color, i / spacing]));
  // Each color gets a different gray, so that the fitted gradient runs in the same direction as the colors.
  const grayAt = (place: number) => Math.round(50 + (130 * (place + 0.5)) / count);
  const drawWith = (raised = Infinity) =>
    sketch.redraw((color, _, role) => {
      // A light's color is a multiplier, so white leaves the shares unchanged.
      const place = role === 'light' ? undefined : places.get(color);
      const gray =
        place === undefined ? 255 : grayAt(place) + Math.round(STEP * clamp(1 - Math.abs(place - raised)));
      return [gray, gray, gray, 255];
    }, changes);

  const scene = drawWith();
  const gradient = sceneGradient(scene);
  const base = gradient.stopsIn(scene.frame);
  const lighter = measured.map((_, i) => gradient.stopsIn(drawWith(i).frame));
  const stops = base.map((stop, index) => {
    const rgb = stop.slice(0, 3);
    const shares = lighter
      .map((other) => (sum((other[index] ?? stop).slice(0, 3)) - sum(rgb)) / (3 * STEP))
      .map((share) => (share < LEAST_SHARE ? 0 : share));
    const gray = sum(shares.map((share, i) => share * grayAt(i)));
    const rest = rgb.map((channel) => (channel - gray) / (1 - sum(shares)));
    return writeMix(
      measured.map((color, i) => [color.trim(), shares[i]]),
      rest,
      stop[3],
    );
  });
  const isOpaque = base.length > 0 && base.every((stop) => stop[3] > 254.5);
  const own = isOpaque ? sketch.reads.find(([color]) => colors.includes(color))?.[0].trim() : undefined;
  return { gradient: gradient.write(stops), own };
}

/** For a pattern with page colors, but with no `brand` or `scheme`. */
export function mixedPaint(sketch: Sketch): Paint {
  const [background, isSolid] = givenBackground(sketch.scene);
  const hasFunctions = sketch.reads.some(([, role]) => isFill(role)) || sketch.pattern.options?.contrast;
  return {
    background,
    triangles() {
      const { gradient, own } = mixedGradient(sketch);
      // A fill color as the fallback would show through translucent triangles, and a translucent background would be
      // painted twice.
      return { gradient, fallback: isSolid && hasFunctions ? background : own };
    },
  };
}
