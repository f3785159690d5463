import { looped } from '../../mesh/looped.js';
import { random, wave } from '../../mesh/noise.js';
import type { TerrainContext } from './options.js';
import { RELIEFS, STRETCH } from './reliefs.js';

/** A train of waves. */
interface Train {
  /** Crests to a world unit across, and to a stretch ahead. */
  across: number;
  ahead: number;
  /** How far out of step vertices are, in turns. At 1, each bobs on its own. */
  scatter: number;
  /** Crests a second. */
  rate: number;
  height: number;
}

const SEA: Train[] = [
  { across: 0.045, ahead: 1, scatter: 0, rate: 0.085, height: 0.2 },
  { across: -0.085, ahead: 2, scatter: 0, rate: 0.12, height: 0.14 },
  { across: 0.19, ahead: 2, scatter: 0, rate: 0.15, height: 0.07 },
  // This one makes the facets glint.
  { across: 0, ahead: 0, scatter: 1, rate: 0.19, height: 0.06 },
];

/** How far a vertex rises and falls at a `drift.amount` of 1, in cells. */
const DRIFT_HEIGHT = 0.35;

/** The part of the ground's height that moves: the sea's waves, and `drift`. */
export function createSwell(cell: number, { options, seed }: TerrainContext) {
  const { drift, loop = 0 } = options;
  const { rolls, rise } = RELIEFS[options.relief];
  const trains = rolls ? [...SEA] : [];
  if (drift) {
    const height = (drift.amount * DRIFT_HEIGHT * cell) / rise;
    trains.push({ across: 0, ahead: 0, scatter: 7, rate: drift.speed / 10, height });
  }
  const turns = new Float64Array(trains.length);

  return {
    setTime(time: number): void {
      for (let i = 0; i < trains.length; i++) {
        const phase = random(seed, i);
        turns[i] = (looped(time * trains[i].rate, loop * trains[i].rate, phase) % 1) + phase;
      }
    },
    heightAt(x: number, z: number, key: number): number {
      const stretches = z / STRETCH;
      const own = (key & 255) / 256;
      let sum = 0;
      for (let i = 0; i < trains.length; i++) {
        const { across, ahead, scatter, height } = trains[i];
        sum += height * wave(x * across + stretches * ahead + own * scatter + turns[i]);
      }
      return sum;
    },
  };
}
