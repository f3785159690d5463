import { wave } from './noise.js';

/** With fewer rounds than this in a loop, making a whole one of them would look hurried. */
const LEAST_ROUNDS = 0.7;

/**
 * Bends a cyclic motion so that it repeats with a loop. `rounds` is how many it has made so far at
 * its usual pace, and `perLoop` how many that pace gives in one loop, or 0 if there is no loop.
 * The pace changes just enough for whole rounds. A motion too slow for one swings to and fro at
 * its usual pace instead, turning at a moment that `phase` (0 to 1) sets.
 */
export function looped(rounds: number, perLoop: number, phase: number): number {
  if (!perLoop) return rounds;
  const loops = rounds / perLoop;
  return Math.abs(perLoop) < LEAST_ROUNDS ? (wave(loops + phase) * perLoop) / 4 : loops * Math.round(perLoop);
}
