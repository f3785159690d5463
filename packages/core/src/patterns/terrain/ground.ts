import { looped } from '../../mesh/looped.js';
import { hash, random, wrap } from '../../mesh/noise.js';
import type { Layout } from './layout.js';
import type { TerrainContext } from './options.js';
import { RELIEFS, STRETCH } from './reliefs.js';
import { createSwell } from './swell.js';

/** World units a second at a `travel` of 1. */
const PACE = 0.9;

/** The stretches after which the ground repeats with no `loop`: ten days at the usual pace. */
const LONG_PERIOD = 2 ** 16;

/** How far a vertex strays from its place in the lattice, in cells. Under a quarter, no triangle can turn over. */
const JITTER = 0.24;

const spread = (key: number, stream: number) => random(key, stream) * 2 - 1;

/** The vertices in the world, measured from the camera. */
export interface Ground {
  across: Float32Array;
  depth: Float32Array;
  /** From about 0 to 1, before `amplitude`. */
  level: Float32Array;
  /** Each follows its spot of ground from vertex to vertex. */
  keys: Uint32Array;
  moveTo(time: number): void;
}

/**
 * The lattice slides toward the camera by up to two rows, then snaps back as every vertex takes
 * over the ground of the one two rows behind it. So coordinates stay small however far the camera goes.
 */
export function createGround(layout: Layout, context: TerrainContext): Ground {
  const { options, seed } = context;
  const { cell, rowGap, start, reach, middle, vertexCount } = layout;
  const relief = RELIEFS[options.relief];
  const swell = createSwell(cell, context);
  const stretchRate = (options.travel * PACE) / STRETCH;
  const perLoop = stretchRate * (options.loop ?? 0);
  const land = { seed, period: Math.abs(Math.round(perLoop)) || LONG_PERIOD };
  const rowsPerStretch = Math.round(STRETCH / rowGap);
  const rowPeriod = land.period * rowsPerStretch;

  const [across, depth, level, strays, restLevel] = Array.from(
    { length: 5 },
    () => new Float32Array(vertexCount),
  );
  const keys = new Uint32Array(vertexCount);
  const surveyed = [keys, across, strays, restLevel];
  let firstRow = NaN;

  function surveyRow(row: number): void {
    const worldRow = wrap(firstRow + row, rowPeriod);
    const rowKey = hash(seed, worldRow);
    for (let column = -reach[row]; column <= reach[row]; column++) {
      const vertex = middle[row] + column;
      const key = hash(rowKey, column);
      const stray = spread(key, 1) * JITTER * rowGap;
      const z = start + worldRow * rowGap + stray;
      const home = (column + (row & 1) / 2 - 0.25) * cell;
      const toCrest = relief.toCrest?.(home, z, land) ?? Infinity;
      const x = home + (Math.abs(toCrest) < cell / 2 ? toCrest : spread(key, 0) * JITTER * cell);
      keys[vertex] = key;
      across[vertex] = x;
      strays[vertex] = stray;
      restLevel[vertex] =
        relief.heightAt(x, z, land) + (spread(key, 2) * relief.roughness * cell) / relief.rise;
    }
  }

  function advanceTo(newFirstRow: number): void {
    const shift = newFirstRow - firstRow;
    firstRow = newFirstRow;
    for (let row = 0; row < reach.length; row++) {
      if (shift > 0 && row + shift < reach.length) {
        // A farther row is at least as wide, so it has all that this one needs.
        const from = middle[row + shift] - reach[row];
        for (const values of surveyed)
          values.copyWithin(middle[row] - reach[row], from, from + reach[row] * 2 + 1);
      } else {
        surveyRow(row);
      }
    }
  }

  function moveTo(time: number): void {
    // In a loop too short for a whole stretch, the camera sets out from rest and comes back.
    const stretches = wrap(looped(time * stretchRate, perLoop, 0.75), land.period);
    const rows = stretches * rowsPerStretch;
    const passed = Math.floor(rows / 2) * 2;
    if (passed !== firstRow) advanceTo(passed);
    swell.setTime(time);
    for (let row = 0; row < reach.length; row++) {
      const rowDepth = start + (row + passed - rows) * rowGap;
      const rowInStretch = ((row + passed) % rowsPerStretch) * rowGap;
      for (let vertex = middle[row] - reach[row]; vertex <= middle[row] + reach[row]; vertex++) {
        depth[vertex] = rowDepth + strays[vertex];
        level[vertex] =
          restLevel[vertex] + swell.heightAt(across[vertex], rowInStretch + strays[vertex], keys[vertex]);
      }
    }
  }

  return { across, depth, level, keys, moveTo };
}
