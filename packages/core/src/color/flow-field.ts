// Saved seeds depend on every constant in this file: changing one changes users' pictures.
import { looped } from '../mesh/looped.js';
import type { Size } from '../mesh/mesh.js';
import { clamp, hash, random, wave } from '../mesh/noise.js';

export interface FieldOptions {
  /** The size of a feature, in pixels. */
  scale: number;
  warp: number;
  /** The view, if the field must repeat with it. */
  tile: Size | undefined;
  seed: number;
}

/**
 * The field is plane waves. `length` is in features, `turn` is the direction in turns from the
 * field's own, and `pace` is in rounds a minute. No two paces are in a simple ratio, so it never repeats.
 */
interface Wave {
  length: number;
  turn: number;
  pace: number;
  weight: number;
}

/** Each of these slides the plane along its crests, by `weight` of its length. A slide bends, and never folds. */
const BENDS: Wave[] = [
  { length: 2.9, turn: 0.25, pace: 1.13, weight: 0.125 },
  { length: 2.1, turn: 0.07, pace: -1.51, weight: 0.125 },
  { length: 1.4, turn: 0.36, pace: 1.87, weight: 0.085 },
  { length: 0.9, turn: 0.17, pace: -2.41, weight: 0.05 },
];

/** These add up to the value. The first is strong, so that any view which holds half of it sees most of the range. */
const SWELLS: Wave[] = [
  { length: 2.1, turn: 0, pace: 1.37, weight: 0.36 },
  { length: 1.9, turn: 0.19, pace: -0.97, weight: 0.16 },
];

/** A wave as one seed has it. `x` and `y` are its rounds per pixel, and `shift` is its phase at the moment. */
function place({ length, turn, pace, weight }: Wave, index: number, { scale, tile, seed }: FieldOptions) {
  const luck = (stream: number) => random(seed, 100 + index * 4 + stream);
  // Roughly down the view, so that the bends tilt bands to either side. From a slant they would turn them square to it.
  const direction = 0.25 + (random(seed, 98) < 0.5 ? -1 : 1) * (0.09 * random(seed, 99) + turn);
  const angle = direction + 0.06 * (luck(0) - 0.5);
  const rounds = 1 / (length * scale * (0.88 + 0.24 * luck(1)));
  let x = wave(angle + 0.25) * rounds;
  let y = wave(angle) * rounds;
  if (tile) {
    // Whole rounds across the tile, and at least one.
    const stretch = Math.max(1, 0.8 / Math.hypot(x * tile.width, y * tile.height));
    x = Math.round(x * tile.width * stretch) / tile.width;
    y = Math.round(y * tile.height * stretch) / tile.height;
  }
  return { x, y, weight, phase: luck(2), shift: luck(2), turning: luck(3), pace: pace / 60 };
}

type Placed = ReturnType<typeof place>;

function bend(places: Float32Array, { x, y, weight, shift }: Placed): void {
  const reach = weight / (x * x + y * y);
  for (let i = 0; i < places.length; i += 2) {
    const slide = wave(places[i] * x + places[i + 1] * y + shift) * reach;
    places[i] -= y * slide;
    places[i + 1] += x * slide;
  }
}

function swell(values: Float32Array, places: Float32Array, { x, y, weight, shift }: Placed): void {
  for (let i = 0; i < values.length; i++)
    values[i] = clamp(values[i] + wave(places[i * 2] * x + places[i * 2 + 1] * y + shift) * weight);
}

type Sample = (seconds: number, loop: number) => void;

function sampler(options: FieldOptions, places: Float32Array, values: Float32Array): Sample {
  const bends = BENDS.map((one) => ({ ...one, weight: one.weight * options.warp }));
  const waves = [...bends, ...SWELLS].map((one, index) => place(one, index, options));
  const bent = new Float32Array(places.length);

  return (seconds, loop) => {
    bent.set(places);
    values.fill(0.5);
    for (let index = 0; index < waves.length; index++) {
      const placed = waves[index];
      const { phase, turning, pace } = placed;
      // Less where it would be at 0, so that a loop starts from the still picture.
      placed.shift = phase + looped(seconds * pace, loop * pace, turning) - looped(0, loop * pace, turning);
      if (index < BENDS.length) bend(bent, placed);
      else swell(values, bent, placed);
    }
  };
}

/** Places in the part of the field that every view shows: what a small phone does, at the default scale. */
const FIRST_SIGHT = [0.06, 0.3, 0.54].flatMap((x) => [0.06, 0.29, 0.52, 0.75, 0.98].flatMap((y) => [x, y]));

/** Of the fields that a seed can give, the first whose top left corner spans most of the range. No size or option changes it. */
function goodSeed(seed: number): number {
  const places = Float32Array.from(FIRST_SIGHT);
  const values = new Float32Array(places.length / 2);
  for (let attempt = 0; ; attempt++) {
    const candidate = hash(seed, attempt);
    sampler({ scale: 1, warp: 1, tile: undefined, seed: candidate }, places, values)(0, 0);
    // About one in four will do.
    if (Math.max(...values) - Math.min(...values) > 0.8) return candidate;
  }
}

/**
 * A smooth field that is fixed to the view's top left corner. Returns a step that writes its value,
 * from 0 to 1, at each x, y of `places`, after `seconds` of flowing. It repeats after `loop` seconds, unless that is 0.
 */
export const flowField = (options: FieldOptions, places: Float32Array, values: Float32Array): Sample =>
  sampler({ ...options, seed: goodSeed(options.seed) }, places, values);
