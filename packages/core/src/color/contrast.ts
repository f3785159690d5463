import { TriangleKitError } from '../options/error.js';
import { brighten, LUMINANCE, toLinear, type Rgba } from './rgba.js';

export interface ContrastGuard {
  /** What colors are drawn toward: 0 for black and 255 for white. */
  pole: number;
  /** Whether the text reads on the bare background. */
  allowsBackground(): boolean;
  /**
   * The most of the colors' distance from black (under light text) or white (under dark text) that
   * can stay, from 0 to 255. `lift` is how much a glow may still brighten them.
   */
  measure(colors: Uint8ClampedArray, lift?: number, atMost?: number): number;
  /** Whether the text reads on a color as it is. */
  allows(color: Uint8ClampedArray): boolean;
  /** Compresses every color by the same factor, the least that makes all pass, so facets and hues survive. */
  apply(colors: Uint8ClampedArray, atMost?: number): void;
}

interface Backdrop {
  text: Rgba;
  ratio: number;
  background: Rgba | undefined;
  overlapping: boolean;
  /** The pattern's own colors, which choose between light and dark when both could work. */
  colors: Uint8ClampedArray;
}

export function contrastGuard({
  text,
  ratio,
  background,
  overlapping,
  colors: own,
}: Backdrop): ContrastGuard {
  const linear = Float64Array.from({ length: 256 }, (_, channel) => toLinear(channel));
  const behind = background?.[3] === 255 ? background : undefined;
  const textAlpha = text[3] / 255;
  let pole = 0;

  const compressed = [0, 0, 0];

  /** Draws a color toward the pole. Its channels close up evenly, which keeps its hue, and more slowly, which keeps it from graying. */
  function compress(colors: ArrayLike<number>, offset: number, keep: number, lift: number): void {
    for (let i = 0; i < 3; i++) compressed[i] = Math.abs(pole - brighten(colors[offset + i], lift));
    const far = Math.max(compressed[0], compressed[1], compressed[2]);
    const range = far - Math.min(compressed[0], compressed[1], compressed[2]);
    const kept = (far * keep) / 255;
    const spread = Math.min(Math.sqrt(keep / 255), kept / (range || 1));
    for (let i = 0; i < 3; i++)
      compressed[i] = Math.abs(pole - ((kept - (far - compressed[i]) * spread) | 0));
  }

  /** Every rounding here goes against us, so the ratio holds however a renderer rounds. */
  function passes(
    colors: ArrayLike<number>,
    offset: number,
    alpha: number,
    keep: number,
    lift: number,
  ): boolean {
    let surface = 0.05;
    let ink = 0.05;
    compress(colors, offset, keep, lift);
    for (let i = 0; i < 3; i++) {
      const channel = compressed[i];
      const seen = alpha < 255 && behind ? (channel * alpha + behind[i] * (255 - alpha)) / 255 : channel;
      const inked = text[i] * textAlpha + seen * (1 - textAlpha);
      surface += LUMINANCE[i] * linear[pole ? Math.floor(seen) : Math.ceil(seen)];
      ink += LUMINANCE[i] * linear[pole ? Math.ceil(inked) : Math.floor(inked)];
    }
    return (pole ? surface / ink : ink / surface) >= ratio - 1e-12;
  }

  const reachable = [0, 255].filter((side) => {
    pole = side;
    return passes(text, 0, 255, 0, 0);
  });
  const brightness =
    behind?.[1] ?? own.reduce((sum, channel, i) => (i % 4 === 1 ? sum + channel : sum), 0) / (own.length / 4);
  pole = reachable.at(brightness > 127 ? -1 : 0) ?? fail('no color has that ratio with the text color');

  function fail(reason: string): never {
    throw new TriangleKitError('contrast', `cannot reach a ratio of ${ratio}: ${reason}.`);
  }

  function measure(colors: Uint8ClampedArray, lift = 0, keep = 255): number {
    for (let i = 0; i < colors.length; i += 4) {
      const alpha = colors[i + 3];
      if (alpha < 255 && !behind) fail('translucent triangles need an opaque `background`');
      // Overlapping triangles can pile up to their full color.
      while (!passes(colors, i, alpha, keep, lift) || (overlapping && !passes(colors, i, 255, keep, lift))) {
        if (!keep--)
          fail('too much of `background` shows through; change it or make the triangles more opaque');
      }
    }
    return keep;
  }

  return {
    pole,
    allowsBackground: () => !!behind && passes(behind, 0, 0, 255, 0),
    measure,
    allows: (color) => passes(color, 0, color[3], 255, 0) && (!overlapping || passes(color, 0, 255, 255, 0)),
    apply(colors, atMost) {
      const keep = measure(colors, 0, atMost);
      for (let i = 0; keep < 255 && i < colors.length; i += 4) {
        compress(colors, i, keep, 0);
        colors.set(compressed, i);
      }
    },
  };
}
