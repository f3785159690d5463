import { fromChroma, isChromaScale } from './from-chroma.js';

/** A pattern of the user's own may sample a scale anywhere, so scales are compared closely. */
const SCALE_SAMPLES = 101;

/**
 * Compares lists, typed arrays, plain objects and chroma-js colors and scales by content, and
 * everything else (functions) by identity.
 */
export function sameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (isList(a)) {
    return isList(b) && a.length === b.length && a.every((item, index) => sameValue(item, b[index]));
  }
  if (isPlain(a)) return isPlain(b) && Object.keys({ ...a, ...b }).every((key) => sameValue(a[key], b[key]));
  const content = chromaContent(a);
  return content !== a && typeof a === typeof b && sameValue(content, chromaContent(b));
}

const chromaContent = (value: unknown) =>
  isChromaScale(value) ? [value.domain(), fromChroma(value, SCALE_SAMPLES)] : fromChroma(value);

const isList = (value: unknown): value is unknown[] => Array.isArray(value) || ArrayBuffer.isView(value);

const isPlain = (value: unknown): value is Record<string, unknown> => value?.constructor === Object;
