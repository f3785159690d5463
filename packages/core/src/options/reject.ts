import { TriangleKitError } from './error.js';

/** Throws the standard error: the option, its value, what is allowed and the nearest of `names`. */
export function reject(option: string, value: unknown, allowed: string, names?: readonly string[]): never {
  const hint = names && typeof value === 'string' ? ` Did you mean "${nearest(value, names)}"?` : '';
  throw new TriangleKitError(option, `expected ${allowed}, got ${describe(value)}.${hint}`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80));
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return Object(value) === value ? `this ${typeof value}` : String(value);
}

function nearest(word: string, names: readonly string[]): string {
  const distances = names.map((name) => editDistance(word.slice(0, 40).toLowerCase(), name.toLowerCase()));
  return names[distances.indexOf(Math.min(...distances))];
}

/** Levenshtein distance, keeping one row of the table. */
function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}
