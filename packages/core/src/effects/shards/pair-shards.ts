/** A triangle's index and centroid. */
export interface Place {
  triangle: number;
  x: number;
  y: number;
}

/** One shard's journey. A 'leaving' shard shrinks away on its way to `to`, and an 'arriving' one grows out of `from`. */
export interface Pair {
  from: Place;
  to: Place;
  role: 'moving' | 'leaving' | 'arriving';
}

function spread(places: Place[], axis: 'x' | 'y'): number {
  let least = Infinity;
  let most = -Infinity;
  for (const place of places) {
    least = Math.min(least, place[axis]);
    most = Math.max(most, place[axis]);
  }
  return most - least;
}

const distance = (a: Place, b: Place) => (a.x - b.x) ** 2 + (a.y - b.y) ** 2;

const nearest = (places: Place[], to: Place) =>
  places.reduce((best, place) => (distance(place, to) < distance(best, to) ? place : best));

/**
 * Sends each place of one list to a nearby one of the other. Both are halved along their longer side, again and again,
 * so neighbors stay neighbors and the spare places are spread evenly. With an empty list, the others stay where they are.
 */
export function pairShards(old: Place[], next: Place[]): Pair[] {
  if (old.length > 1 && next.length > 1) {
    const axis = spread(old, 'x') + spread(next, 'x') > spread(old, 'y') + spread(next, 'y') ? 'x' : 'y';
    const [a, b] = [old, next].map((places) => [...places].sort((p, q) => p[axis] - q[axis]));
    const fewest = Math.min(a.length, b.length);
    const [splitA, splitB] = [a, b].map(({ length }) => Math.round((length * (fewest >> 1)) / fewest));
    return pairShards(a.slice(0, splitA), b.slice(0, splitB)).concat(
      pairShards(a.slice(splitA), b.slice(splitB)),
    );
  }
  if (old.length > next.length) {
    const moving = next[0] && nearest(old, next[0]);
    return old.map((from) => ({ from, to: next[0] ?? from, role: from === moving ? 'moving' : 'leaving' }));
  }
  const moving = old[0] && nearest(next, old[0]);
  return next.map((to) => ({ from: old[0] ?? to, to, role: to === moving ? 'moving' : 'arriving' }));
}
