import { clamp, hash } from '../mesh/noise.js';
import { spanFinder, WAYS } from './dissolve-ways.js';
import type { Dissolve } from './dissolve-options.js';
import type { EffectContext, Steps } from './effect.js';
import { checkBackdrop, findIncircles, shrinkEach } from './separate-triangles.js';

/**
 * How much of each triangle is left, from 0 to 1. One that reaches back to `start` is whole and one
 * that reaches `end` is gone, so both hold for every pixel, however large the triangles are.
 */
function thinOut(left: Float32Array, spans: Float32Array, keys: Uint32Array, options: Dissolve): void {
  const { start, end } = options;
  // Short of 1, so that a moving triangle never blinks.
  const scatter = options.scatter * 0.9;
  // Shrinking sets in along a closer front: a lone crack among whole triangles would look like an outline.
  const raggedness = options.style === 'fade' ? 1 : 0.4;
  for (let triangle = 0; triangle < left.length; triangle++) {
    const length = spans[triangle * 2 + 1] - spans[triangle * 2];
    // A triangle too long to fit between the two still keeps clear of `end`.
    const room = Math.max(end - start - length, length / 4, 1e-6);
    const ahead = (end - spans[triangle * 2 + 1]) / room;
    const luck = (hash(keys[triangle] | 0, 15) & 1023) / 1023;
    const wholeAt = 1 - scatter * (0.5 + (0.5 - luck) * raggedness);
    const goneAt = wholeAt * luck * scatter;
    left[triangle] = clamp((ahead - goneAt) / (wholeAt - goneAt));
  }
}

/** The last of a triangle goes slowly, so that the picture has no outer edge. */
function fade(colors: Uint8ClampedArray, left: Float32Array): void {
  for (let triangle = 0; triangle < left.length; triangle++)
    colors[triangle * 4 + 3] *= Math.fround(left[triangle] * (left[triangle] * (2 - left[triangle])));
}

/** A crack narrower than this, in pixels, looks like a flaw in the picture. */
const HAIRLINE = 1;

/** Turns what is left of each triangle into its size. One that would lose only a hairline stays whole, and then catches up fast. */
function toSizes(sizes: Float32Array, circles: Float32Array): void {
  for (let triangle = 0; triangle < sizes.length; triangle++) {
    const least = Math.min(HAIRLINE / circles[triangle * 3 + 2], 0.25);
    // Slowly at first, so that cracks open across a wide band.
    const lost = (1 - sizes[triangle]) * (1 - 0.55 * sizes[triangle]);
    sizes[triangle] = 1 - clamp((lost - least) * 48, 0, lost);
  }
}

export function dissolve(options: Dissolve, context: EffectContext): Steps {
  const { frame, mesh, paints } = context;
  const left = new Float32Array(mesh.triangleKeys.length);
  const spans = new Float32Array(left.length * 2);
  const circles = new Float32Array(options.style === 'scale' ? left.length * 3 : 0);
  const findSpans = spanFinder(WAYS[options.toward], mesh, spans);
  return {
    finish(tick) {
      checkBackdrop('dissolve', context, tick);
      findSpans();
      thinOut(left, spans, mesh.triangleKeys, options);
      if (options.style === 'fade') {
        for (const colors of paints) fade(colors, left);
      } else {
        findIncircles(frame, circles);
        toSizes(left, circles);
        shrinkEach(frame, circles, left);
      }
    },
  };
}
