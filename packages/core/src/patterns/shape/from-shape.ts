import type { DriftOptions } from '../../effects/drift.js';
import type { Effect, EffectContext, EffectInUse } from '../../effects/effect.js';
import { reshape } from '../../effects/shards/reshape.js';
import type { BuiltIn } from '../../engine/built-in.js';
import type { PatternContext, Traits } from '../../engine/pattern.js';
import type { ImagePixels } from '../../image/sample-image.js';
import type { KeyedMesh, Mesh, Size } from '../../mesh/mesh.js';
import { reject } from '../../options/reject.js';
import { cutShape } from '../../shape/cut/cut-shape.js';
import { checkShape, isShape, type Shape } from '../../shape/shape.js';
import { traceShape } from '../../shape/trace/trace-shape.js';
import { finish } from '../../shared/work.js';
import { lean } from './lean.js';
import { createLighting, measureSlopes } from './lighting.js';
import { resolveShapeOptions, type ResolvedShape, type ShapeOptions } from './options.js';
import { rampsOf } from './ramps.js';

type Context = Pick<PatternContext<ResolvedShape>, 'width' | 'height' | 'options' | 'seed' | 'features'> &
  Pick<EffectContext, 'readColor'>;

/** The slope of the bevel at a `depth` of 1. */
const STEEPEST = 1.75;

/** The share of its usual reach that `drift` has. More would blur the bevel. */
const DRIFT = 0.6;

const cutOf = ({ options, seed }: Context) => finish(cutShape(options.shape, options.count, seed));

const zoomOf = ({ width, height }: Size, shape: Size) => Math.min(width / shape.width, height / shape.height);

function mesh(context: Context): Mesh {
  const { width, height, options } = context;
  const { points, triangles, onOutline } = cutOf(context);
  const zoom = zoomOf(context, options.shape);
  const margins = [width - options.shape.width * zoom, height - options.shape.height * zoom];
  return {
    points: points.map((value, i) => value * zoom + margins[i % 2] / 2),
    triangles,
    pinnedVertices: onOutline,
  };
}

/** The relief of a mesh, and the step that lights it. */
function reliefOf(mesh: KeyedMesh, context: Context) {
  const { options } = context;
  const cut = cutOf(context);
  const rise = zoomOf(context, options.shape) * options.depth * STEEPEST;
  const heights = cut.heights.map((height) => height * rise);
  const slopes = new Float32Array(cut.regions.length * 2);
  measureSlopes(mesh, heights, slopes);
  const shade = createLighting({ ...context, mesh, slopes, ramps: rampsOf(cut, options, context) });
  return { heights, slopes, shade };
}

function colors(mesh: KeyedMesh, context: Context): Uint8ClampedArray {
  const colors = new Uint8ClampedArray(mesh.triangleKeys.length * 4);
  reliefOf(mesh, context).shade(colors, 0);
  return colors;
}

/** Lights the relief anew in each frame, once `drift` and `pointer` have moved it, and hands its heights to `sheen`. */
const relief: Effect<ResolvedShape> = {
  rule: (options) => options as ResolvedShape,
  setUp(options, context) {
    const { mesh, frame, notes } = context;
    const { heights, slopes, shade } = reliefOf(mesh, { ...context, ...mesh, options });
    notes.heights = heights;
    if (options.light) notes.lights = [options.light].flat();
    return {
      move({ pointer }) {
        measureSlopes(mesh, heights, slopes);
        if (options.tilt && pointer?.presence) lean(mesh, heights, slopes, options.tilt, pointer);
      },
      shade: ({ time, pointer }) => shade(frame.colors, time, pointer),
    };
  },
};

function arrange(effects: EffectInUse[], options: ResolvedShape): EffectInUse[] {
  const gentler = (own: Required<DriftOptions>) => ({ ...own, amount: own.amount * DRIFT });
  const movers = effects.filter(({ name }) => name === 'drift' || name === 'pointer');
  return [
    ...movers.map((inUse) =>
      inUse.name === 'drift' ? { ...inUse, own: gentler(inUse.own as Required<DriftOptions>) } : inUse,
    ),
    { name: 'relief', effect: relief, own: options },
    ...effects.filter((inUse) => !movers.includes(inUse)),
  ];
}

const TRAITS: Traits<ResolvedShape> = {
  moves: ({ shimmer }) => !!(shimmer && shimmer.amount && shimmer.speed),
  followsPointer: ({ tilt, light }) => tilt > 0 || [light || []].flat().some(({ follow }) => follow),
  skips: ['light', 'shimmer'],
  arrange,
  reshape,
};

const COLOR_OPTIONS = ['palette', 'brand', 'scheme', 'depth', 'tilt', 'light', 'shimmer', 'contrast'];

/**
 * A logo or a text, cut like a gem. The source's whole box is fitted into the view, as by `object-fit: contain`.
 * Pixels are traced at once; `loadShape` does that without blocking the page.
 */
export function fromShape(source: Shape | ImagePixels, options?: ShapeOptions): BuiltIn<ResolvedShape> {
  const resolved = resolveShapeOptions(options);
  if (!isShape(source) && !('data' in Object(source)))
    reject('shape', source, 'a Shape, as from loadShape, or pixels as { width, height, data }');
  const shape = isShape(source) ? checkShape(source) : finish(traceShape(source, 'shape'));
  // `brand` and `scheme` are left out of `fit`. The shared recoloring is for backgrounds, and a shape stands in front.
  const fit = { scale: resolved.scale, brand: undefined, scheme: undefined };
  return {
    options: { ...resolved, shape },
    colorOptions: COLOR_OPTIONS,
    mesh,
    colors,
    traits: { ...TRAITS, fit },
  };
}
