import { withOptions, type Look, type Size } from './look.js';
import { madeReadable } from './readability.js';
import { dullness, withHues, type HueMap } from './recolor.js';

/** The same look in other shapes. */
export const withNewSeed = (look: Look, random = Math.random): Look =>
  withOptions(look, { seed: Math.floor(random() * 36 ** 5).toString(36) });

/** How many sets of hues are drawn, of which the cleanest is taken. */
const TRIES = 6;

/** Turns the hue circle, and half the time mirrors it too, which runs a palette the other way round. */
function randomHues(random: () => number): HueMap {
  // A small turn would look like no change.
  const turn = 40 + random() * 280;
  const direction = random() < 0.5 ? 1 : -1;
  return (hue) => direction * hue + turn;
}

/** The same look in other shapes and other colors, with text that reads. */
export function shuffled(look: Look, size: Size, random = Math.random): Look {
  const [{ map }] = Array.from({ length: TRIES }, () => randomHues(random))
    .map((map) => ({ map, loss: dullness(look, map) }))
    .sort((a, b) => a.loss - b.loss);
  return madeReadable(withNewSeed(withHues(look, map), random), size);
}
