// chroma-js objects are known by their shape, so that neither its code nor its types need be installed.

/** A color from chroma-js, such as `chroma('teal').darken()`. */
export type ChromaColor = {
  hex(): string;
  rgba(): readonly number[];
};

/** A scale from chroma-js, such as `chroma.scale(['navy', 'gold']).mode('lch')`. */
export type ChromaScale = {
  colors(count: number, format: null): readonly unknown[];
  domain(): readonly number[];
};

type Unknown<Shape> = Partial<Shape> | null | undefined;

const isChromaColor = (value: unknown): value is ChromaColor =>
  typeof (value as Unknown<ChromaColor>)?.hex === 'function' && 'rgba' in (value as object);

export const isChromaScale = (value: unknown): value is ChromaScale =>
  typeof value === 'function' && 'colors' in value && 'domain' in value;

/** Twelve steps land on every color of a scale of 2, 3, 4, 5 or 7, and follow a curved one closely. */
const SAMPLES = 13;

/** A chroma-js color as hex, a scale as a list of colors, and anything else as it is. */
export const fromChroma = (value: unknown, samples = SAMPLES): unknown =>
  isChromaScale(value) ? value.colors(samples, null) : isChromaColor(value) ? value.hex() : value;
