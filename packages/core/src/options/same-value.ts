/** Compares lists, typed arrays and plain objects by content, and everything else (functions) by identity. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (isList(a)) {
    return isList(b) && a.length === b.length && a.every((item, index) => sameValue(item, b[index]));
  }
  return isPlain(a) && isPlain(b) && Object.keys({ ...a, ...b }).every((key) => sameValue(a[key], b[key]));
}

const isList = (value: unknown): value is unknown[] => Array.isArray(value) || ArrayBuffer.isView(value);

const isPlain = (value: unknown): value is Record<string, unknown> => value?.constructor === Object;
