import { hash, random, smoothstep, wave, wrap } from '../../mesh/noise.js';

/** The ground ahead repeats only after a whole number of stretches of this length, in world units. */
export const STRETCH = 12;

export interface Land {
  seed: number;
  /** After how many stretches the ground repeats. */
  period: number;
}

/** The shape of the ground. Heights run from about 0 to 1. */
export interface Relief {
  /** The part of the height that never changes, at `x` across and `z` ahead. */
  heightAt(x: number, z: number, land: Land): number;
  /** How far across it is to the nearest crest, for a relief whose crests must be clean lines. */
  toCrest?(x: number, z: number, land: Land): number;
  /** Whether waves roll over that. */
  rolls: boolean;
  /** World units from height 0 to height 1. */
  rise: number;
  /** The depth at which height 0 meets the bottom of the view. The greater, the higher the camera. */
  foreground: number;
  /** How far each vertex strays up or down, in cells. */
  roughness: number;
  /** The direction of the sun: right, up and ahead. */
  sun: readonly [number, number, number];
  /** How much of a facet's place in the palette comes from the sun rather than from its height. */
  sunlight: number;
  /** The height that takes the last color of the palette. */
  summit: number;
  /** How much thicker the fog lies on low ground. */
  mist: number;
  /** The places in the palette of the sky's top and its horizon, for a sky that is made from the palette. */
  skyTones: readonly [number, number];
}

/** Smooth noise from 0 to 1, with `cells` features to a stretch. */
function noise(x: number, z: number, cells: number, { seed, period }: Land): number {
  const across = (x * cells) / STRETCH + cells * 0.37;
  const ahead = (z * cells) / STRETCH;
  const column = Math.floor(across);
  const row = Math.floor(ahead);
  const right = smoothstep(across - column);
  const octave = hash(seed, cells);
  const near = hash(octave, wrap(row, period * cells));
  const far = hash(octave, wrap(row + 1, period * cells));
  const nearValue = random(near, column) * (1 - right) + random(near, column + 1) * right;
  const farValue = random(far, column) * (1 - right) + random(far, column + 1) * right;
  return nearValue + (farValue - nearValue) * smoothstep(ahead - row);
}

/** Folds noise at its middle into a sharp crest. */
const ridge = (value: number): number => 1 - Math.abs(2 * value - 1);

/** The height of the tallest of the cones that stand around a spot, one to a cell, with `cells` to a stretch. */
function peaks(x: number, z: number, cells: number, { seed, period }: Land): number {
  const across = (x * cells) / STRETCH;
  const ahead = (z * cells) / STRETCH;
  let tallest = 0;
  for (let row = Math.floor(ahead) - 1; row <= ahead + 1; row++) {
    const rowKey = hash(seed + cells, wrap(row, period * cells));
    for (let column = Math.floor(across) - 1; column <= across + 1; column++) {
      const key = hash(rowKey, column);
      const away = Math.sqrt((column + random(key, 0) - across) ** 2 + (row + random(key, 1) - ahead) ** 2);
      if (away < 1) tallest = Math.max(tallest, (1 - away) ** 1.5 * (0.55 + 0.45 * random(key, 2)));
    }
  }
  return tallest;
}

function mountains(x: number, z: number, land: Land): number {
  const spurs = ridge(noise(x, z, 3, land));
  // The camera follows a pass, so that the tallest peaks go by on either side.
  const pass = 1 - 0.45 / (1 + (x / 3) ** 2);
  return pass * (peaks(x, z, 1, land) * (0.72 + 0.2 * spurs) + 0.3 * peaks(x, z, 3, land));
}

/** The distance across from one dune's crest to the next. */
const DUNE_WIDTH = 8.5;

/**
 * Counts dunes from left to right, and is whole on a crest. Crests wind away from the camera, by
 * less than half a cell a row: any faster and no edge would join their vertices, which leaves a notch.
 */
const duneCount = (x: number, z: number, land: Land): number =>
  x / DUNE_WIDTH + 0.06 * wave(z / STRETCH + x / 40) + 0.42 * noise(x * 0.5, z, 1, land);

function dunes(x: number, z: number, land: Land): number {
  const along = wrap(duneCount(x, z, land), 1);
  // A short slope drops from the crest, and a long one climbs to the next.
  const slope = Math.max(1 - along / 0.42, 1 - (1 - along) / 0.58);
  return slope * (0.45 + 0.55 * slope) * (0.3 + 0.7 * noise(x + 40, z, 1, land));
}

function toDuneCrest(x: number, z: number, land: Land): number {
  const crest = Math.round(duneCount(x, z, land));
  let offset = 0;
  // The count climbs about evenly, so each guess takes away most of the error.
  for (let i = 0; i < 3; i++) offset += (crest - duneCount(x + offset, z, land)) * DUNE_WIDTH;
  return offset;
}

export const RELIEFS: Record<'waves' | 'mountains' | 'dunes', Relief> = {
  waves: {
    heightAt: (x, z, land) => 0.22 + 0.3 * noise(x, z, 2, land),
    rolls: true,
    rise: 2,
    foreground: 7.5,
    roughness: 0.1,
    sun: [0.16, 0.4, 0.9],
    sunlight: 0.45,
    summit: 1,
    mist: 0,
    skyTones: [0, 0.7],
  },
  mountains: {
    heightAt: mountains,
    rolls: false,
    rise: 9,
    foreground: 10.5,
    roughness: 0.16,
    sun: [0.86, 0.48, -0.17],
    sunlight: 0.6,
    summit: 0.68,
    mist: 0.8,
    skyTones: [0.45, 1],
  },
  dunes: {
    heightAt: dunes,
    toCrest: toDuneCrest,
    rolls: false,
    rise: 3.3,
    foreground: 9.5,
    roughness: 0.07,
    sun: [-0.85, 0.5, 0.1],
    sunlight: 0.62,
    summit: 0.65,
    mist: 0.25,
    skyTones: [0.55, 1],
  },
};
