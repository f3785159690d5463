export type Values = Record<string, unknown>;

export const isValues = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What is at a path such as `drift.amount` or `red.0`. */
export const valueAt = (source: unknown, path: string): unknown =>
  path.split('.').reduce((value, key) => (value as Values | undefined)?.[key], source);

/** A copy with another value at a path. */
export function withValueAt(source: unknown, path: string, value: unknown): unknown {
  const [key, ...rest] = path.split('.');
  const inner = rest.length ? withValueAt(valueAt(source, key), rest.join('.'), value) : value;
  return Object.assign(Array.isArray(source) ? [...source] : { ...(source as Values) }, { [key]: inner });
}

/** Every value that is neither a list nor an object, with its path. */
export const leavesOf = (source: unknown, path = ''): [path: string, value: unknown][] =>
  typeof source === 'object' && source !== null
    ? Object.entries(source).flatMap(([key, value]) => leavesOf(value, path ? `${path}.${key}` : key))
    : [[path, source]];
