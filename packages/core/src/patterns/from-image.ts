import { sampleImage, type ImagePixels, type SampledImage } from '../image/sample-image.js';
import { finish } from '../image/steps.js';
import { traceImage } from '../image/trace-image.js';
import type { KeyedMesh, Mesh } from '../mesh/mesh.js';
import { count } from '../options/counts.js';
import { fields, oneOf } from '../options/rules.js';
import { patternSchema, type PatternOptions } from './pattern-options.js';
import type { BuiltIn, PatternContext } from './pattern.js';

export interface ImageOptions extends PatternOptions {
  /** About how many triangles to make of the whole picture, up to 50,000. */
  count?: number;
  /** Whether the picture fills the view and is cropped, or fits inside it. */
  fit?: 'cover' | 'contain';
}

const imageFields = fields({
  ...patternSchema,
  count: count(2000, 2, 50_000),
  fit: oneOf('cover', 'contain'),
});

/** A pattern's own options hold its image, which is no error when they are passed back in. */
export const resolveImageOptions = (options?: ImageOptions) => imageFields({ ...options, image: undefined });

type Context = PatternContext<ReturnType<typeof imageFields> & { image: SampledImage }>;

const trace = ({ options, seed }: Context) => finish(traceImage(options.image, options.count, seed));

function mesh(context: Context): Mesh {
  const { width, height } = context;
  const { image, fit } = context.options;
  const { points, triangles } = trace(context);
  const fitted = Math[fit === 'cover' ? 'max' : 'min'](width, height * image.aspectRatio);
  // Layout rounds sizes, so a picture within half a pixel of the view's shape takes that shape.
  const snap = (length: number, whole: number) => (Math.abs(length - whole) < 0.5 ? whole : length);
  const shownWidth = snap(fitted, width);
  const shownHeight = snap(fitted / image.aspectRatio, height);
  return {
    triangles,
    points: points.map((coordinate, i) =>
      i & 1
        ? (coordinate / image.height) * shownHeight + (height - shownHeight) / 2
        : (coordinate / image.width) * shownWidth + (width - shownWidth) / 2,
    ),
  };
}

const colors = (_: KeyedMesh, context: Context) => trace(context).colors;

/** A picture as low-poly art: points go where the error is, and each triangle takes the mean of its pixels. */
export function fromImage(image: ImagePixels, options?: ImageOptions): BuiltIn<Context['options']> {
  const resolved = { ...resolveImageOptions(options), image: finish(sampleImage(image)) };
  return { options: resolved, mesh, colors, traits: {} };
}
