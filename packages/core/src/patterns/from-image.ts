import { recolorEach } from '../color/recolor/apply.js';
import { coarser } from '../image/coarser.js';
import { sampleImage, type ImagePixels, type SampledImage } from '../image/sample-image.js';
import { screenImage } from '../image/screen-image.js';
import { finish } from '../shared/work.js';
import { traceImage, type Tracing } from '../image/trace-image.js';
import { HERO } from '../mesh/auto-scale.js';
import type { KeyedMesh, Mesh } from '../mesh/mesh.js';
import { count } from '../options/counts.js';
import { fields, oneOf } from '../options/rules.js';
import { builtIn, type BuiltIn, builtInSchema, type BuiltInOptions } from '../engine/built-in.js';
import type { PatternContext, Traits } from '../engine/pattern.js';

export interface ImageOptions extends BuiltInOptions {
  /** The approximate number of triangles for the whole image, up to 50,000. */
  count?: number;
  /** Whether the picture fills the view and is cropped, or fits inside it. */
  fit?: 'cover' | 'contain';
  /**
   * Draws the image as a halftone: a regular grid in which lighter triangles are larger. The default `background`
   * is then black, or white with `invert`. If neither `min` nor `max` is set, sizes range from 0.35 to 1.
   */
  halftone?: BuiltInOptions['halftone'];
}

const imageFields = fields({
  ...builtInSchema,
  count: count(2000, 2, 50_000),
  fit: oneOf('cover', 'contain'),
});

/** A pattern's own options hold its image, which is no error when they are passed back in. */
export const resolveImageOptions = (options?: ImageOptions) => imageFields({ ...options, image: undefined });

type Context = PatternContext<ReturnType<typeof imageFields> & { image: SampledImage }>;

function fitToView({ points, triangles }: Mesh, { width, height, options }: Context): Mesh {
  const { image, fit } = options;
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

const stagesOf = (trace: (context: Context) => Tracing) => ({
  mesh: (context: Context) => fitToView(trace(context), context),
  colors: (_: KeyedMesh, context: Context) => recolorEach(trace(context).colors, 'image', context.recolor),
});

const TRACED = /* @__PURE__ */ stagesOf(({ options, seed }) =>
  finish(traceImage(options.image, options.count, seed)),
);

/** Sizes can tell lightness only among triangles that start out alike. */
const SCREENED = /* @__PURE__ */ stagesOf(({ options }) => screenImage(options.image, options.count));

/** A photograph reads only on a fine screen, with enough left of its midtones, and over the tone that its smallest triangles stand for. */
function withHalftoneDefaults(options: ImageOptions): ImageOptions {
  const halftone = options.halftone === true ? {} : options.halftone;
  // Anything else is off, or is for the option's rule to refuse.
  if (!halftone || typeof halftone !== 'object' || Array.isArray(halftone)) return options;
  const hasSizes = (halftone.min ?? halftone.max) != null;
  return {
    ...options,
    count: options.count ?? 8000,
    background: options.background ?? (halftone.invert ? '#fff' : '#000'),
    halftone: hasSizes ? halftone : { ...halftone, min: 0.35, max: 1 },
  };
}

const traits: Traits<Context['options']> = {
  resize({ count, image, halftone }, { coarsening }) {
    const by = coarsening(HERO.width / Math.sqrt(count));
    let detail = { image, count };
    for (let side = 2; side <= by; side *= 2)
      detail = coarser(detail, halftone ? 'screened' : 'traced') ?? detail;
    return detail;
  },
  showsForm: true,
};

/**
 * Turns an image into low-poly art. Detailed areas get more triangles, and each triangle takes the average color of
 * its pixels.
 */
export function fromImage(image: ImagePixels, options?: ImageOptions): BuiltIn<Context['options']> {
  const resolved = {
    ...resolveImageOptions(options && withHalftoneDefaults(options)),
    image: finish(sampleImage(image)),
  };
  return builtIn(resolved, { ...(resolved.halftone ? SCREENED : TRACED), traits });
}
