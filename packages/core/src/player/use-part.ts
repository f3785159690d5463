import type { Part } from '../options/part.js';

const waiting = new WeakMap<Part, Set<() => void>>();

/** Starts to load a part that is not there, and then calls `onSettled` once it is ready or has failed. Returns whether to wait. */
export function awaits(part: Part, onSettled: () => void): boolean {
  if (part.state === 'ready' || part.state === 'failed') return false;
  const callbacks = waiting.get(part) ?? new Set();
  waiting.set(part, callbacks);
  // A promise for each, so that one player's failure cannot hold up the rest.
  if (!callbacks.has(onSettled))
    void part
      .load()
      .then(onSettled)
      .finally(() => waiting.delete(part));
  callbacks.add(onSettled);
  return true;
}

/** A part's code if it is there. If not, the caller does without until `onSettled`, or for good if it fails. */
export function codeOf<Code>(part: Part<Code>, onSettled: () => void): Code | undefined {
  awaits(part, onSettled);
  return part.code;
}
