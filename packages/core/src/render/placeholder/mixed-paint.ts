// A server cannot read `var(--brand)`, but it can measure how much of it each stop holds: it draws
// the picture with a gray in that color's place, and again with a lighter gray.
import { pastedColors } from '../../color/pasted-colors.js';
import { hexOf } from '../../color/rgba.js';
import { clamp } from '../../mesh/noise.js';
import { sceneGradient } from './scene-gradient.js';
import { givenBackground, isFill, type Paint, type Sketch } from './sketch.js';

/** Each costs a drawing. Any more colors count as mixes of those on either side. */
const MOST_MEASURED = 6;

/** Small enough that mixing is close to linear, and that a light does not clip it. */
const STEP = 40;

/** A smaller share of a stop is not worth its text. */
const LEAST_SHARE = 0.04;

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/**
 * Close to the palette around a color, in a form that the browser works out. The dark end adds red
 * to a yellow. It leaves `h` alone, as browsers have disagreed on whether that has a unit.
 */
const around = (color: string) => [
  `oklab(from ${color} calc(l*(.25 + .68*l)) calc(a*.8 + max(0,b + min(0,a)*1.5)*.6) calc(b*.8))`,
  color,
  `oklch(from ${color} min(l + .2,.55 + l*.45) calc(c*.7) h)`,
];

/** The page colors that fill the triangles, and the options that turn a palette of one such color into the list around it. */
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

/** Page colors in their shares, over a `rest` that makes up the whole; all of it as opaque as `alpha`. */
function spellMix(parts: [color: string, share: number][], rest: number[], alpha: number): string {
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

/** The gradient with each stop as a mix of the page colors, and a color of theirs if it is opaque. */
function mixedGradient(sketch: Sketch): { gradient: string; own?: string } {
  const [colors, changes] = fillsOf(sketch);
  const count = Math.min(colors.length, MOST_MEASURED);
  const spacing = (colors.length - 1) / (count - 1) || 1;
  const measured = Array.from({ length: count }, (_, i) => colors[Math.round(i * spacing)]);
  const places = new Map(colors.map((color, i) => [color, i / spacing]));
  // The grays differ, so that the gradient runs the way that the colors do.
  const grayAt = (place: number) => Math.round(50 + (130 * (place + 0.5)) / count);
  const drawWith = (raised = Infinity) =>
    sketch.redraw((color, _, role) => {
      // A light multiplies, so white leaves the shares as they are.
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
    return spellMix(
      measured.map((color, i) => [color.trim(), shares[i]]),
      rest,
      stop[3],
    );
  });
  const isOpaque = base.length > 0 && base.every((stop) => stop[3] > 254.5);
  const own = isOpaque ? sketch.reads.find(([color]) => colors.includes(color))?.[0].trim() : undefined;
  return { gradient: gradient.write(stops), own };
}

/** For a look with page colors, and with no `brand` or `scheme`. */
export function mixedPaint(sketch: Sketch): Paint {
  const [background, isSolid] = givenBackground(sketch.scene);
  const hasFunctions = sketch.reads.some(([, role]) => isFill(role)) || sketch.pattern.options?.contrast;
  return {
    background,
    triangles() {
      const { gradient, own } = mixedGradient(sketch);
      // Under translucent triangles, a color of theirs would show. A translucent background would be painted twice.
      return { gradient, fallback: isSolid && hasFunctions ? background : own };
    },
  };
}
