// Saved seeds depend on every constant in this file: changing one changes users' pictures.

/** Mixes two integers into 32 well-spread bits. The result is signed, which engines store unboxed more often. */
export function hash(a: number, b: number): number {
  let bits = a ^ Math.imul(b + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** A number in [0, 1) for a key; each `stream` gives an independent one. */
export const random = (key: number, stream: number): number => (hash(key, stream) >>> 0) / 2 ** 32;

export const hashSeed = (seed: string | number): number =>
  [...String(seed)].reduce((bits, letter) => hash(bits, letter.codePointAt(0) as number), 0);

export const randomSeed = (): string => Math.random().toString(36).slice(2, 10);

/** A sine-like wave with a period of 1, from two parabolas: cheaper than `Math.sin` and equal on every engine. */
export function wave(turns: number): number {
  const x = (turns - Math.floor(turns)) * 2 - 1;
  return 4 * x * (Math.abs(x) - 1);
}

export const clamp = (value: number, min = 0, max = 1): number =>
  value < min ? min : value > max ? max : value;

export const smoothstep = (share: number): number => share * share * (3 - 2 * share);

/** A value brought into the range from 0 up to `period`. */
export const wrap = (value: number, period: number): number => value - Math.floor(value / period) * period;
