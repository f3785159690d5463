import { TriangleKitError } from './error.js';

/** Throws the standard error: the option, its value, what is allowed and the nearest of `names`, if one is near. */
export function reject(option: string, value: unknown, allowed: string, names?: readonly string[]): never {
  return rejectFor(option, value, allowed, typeof value === 'string' && names && nearest(value, names));
}

/** Throws the standard error, with what the user may have `meant`. */
export function rejectFor(option: string, value: unknown, allowed: string, meant?: string | false): never {
  const hint = meant ? ` Did you mean "${meant}"?` : '';
  throw new TriangleKitError(option, `expected ${allowed}, got ${describe(value)}.${hint}`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80));
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return Object(value) === value ? `this ${typeof value}` : String(value);
}

/** A name is near if few of the letters differ, or if it starts with the word. */
export function nearest(word: string, names: readonly string[]): string | undefined {
  const typed = word.slice(0, 40).toLowerCase();
  const distances = names.map((name) => editDistance(typed, name.toLowerCase()));
  const least = Math.min(...distances);
  return least < Math.min(4, 1 + typed.length / 3)
    ? names[distances.indexOf(least)]
    : names.find((name) => typed.length > 2 && name.toLowerCase().startsWith(typed));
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
