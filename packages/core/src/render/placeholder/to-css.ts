// The placeholder: CSS that the server's HTML shows until a script draws the picture. The picture is sketched, a
// gradient's shape is fitted to the sketch, and a `Paint` writes that gradient's colors.
import { LIGHT_FROM } from '../../color/recolor/index.js';
import { toHexAlpha } from '../../color/rgba.js';
import type { Assemble } from '../../effects/shards/options.js';
import { effectsOf } from '../../engine/own-options.js';
import { patternSchema } from '../../engine/pattern-options.js';
import { isRecolored, type Pattern } from '../../engine/pattern.js';
import type { Size } from '../../mesh/mesh.js';
import { coveredLayer } from './covered-layer.js';
import type { CssLayer } from './gradient.js';
import { guardedStops, scrimFor } from './legible.js';
import { mixedPaint } from './mixed-paint.js';
import { relativePaint } from './relative-paint.js';
import { sceneGradient } from './scene-gradient.js';
import { createSketcher, type Paint, type Sketch } from './sketch.js';
import { whiteIfDarker, whiteIfLighter } from './text-lightness.js';

const VIEW = { width: 1280, height: 720 };

/** One color as an image. The color is repeated because older browsers need two stops. */
const flatImage = (color?: string) => color && `linear-gradient(to bottom right,${color} 0,${color})`;

function literalPaint({ scene }: Sketch): Paint {
  const { frame, guard } = scene;
  return {
    background: frame.background && toHexAlpha(frame.background),
    triangles() {
      const gradient = sceneGradient(scene);
      return { gradient: gradient.write(guardedStops(gradient.stopsIn(frame), guard, gradient.inRow)) };
    },
  };
}

function paintOf(sketch: Sketch): Paint {
  if (!sketch.reads.length) return literalPaint(sketch);
  return isRecolored(sketch.pattern) ? relativePaint(sketch) : mixedPaint(sketch);
}

/**
 * Whether to show only the background. Under `avoid` the server cannot know where the text is, and the background is
 * the one color that suits it everywhere. The exception is a `contrast` that the background may not meet.
 */
const showsOnlyBackground = ({ pattern, scene }: Sketch) =>
  effectsOf(scene).some(({ name }) => name === 'avoid') &&
  (!pattern.options?.contrast || scene.guard?.allowsBackground());

/** Whether the picture has yet to assemble. Its colors would show, vanish, and then come back as shards. */
const startsEmpty = ({ scene }: Sketch) =>
  effectsOf(scene).some(({ name, own }) => name === 'assemble' && ((own as Assemble).progress ?? 0) < 1);

function backgroundLayer(sketch: Sketch): CssLayer {
  // With no background, light text may rely on the picture for a dark backdrop.
  if (!sketch.scene.frame.background) return inTheme('dark', { backgroundColor: '#000' });
  const { background, fallback } = paintOf(sketch);
  return fallback
    ? { backgroundImage: flatImage(background), backgroundColor: fallback }
    : { backgroundColor: background };
}

/** The gradient over the background, as one short image. With page colors, a scrim over it enforces `contrast`. */
function plainLayer(sketch: Sketch): CssLayer & { backgroundImage: string } {
  const { background, triangles } = paintOf(sketch);
  const { gradient, fallback } = triangles();
  const contrast =
    sketch.reads.length && patternSchema.contrast(sketch.pattern.options?.contrast, 'contrast');
  const { scrim, solid = fallback } = contrast ? scrimFor(contrast.against, contrast.ratio) : {};
  return {
    backgroundImage: [flatImage(scrim), gradient, flatImage(background)].filter(Boolean).join() || 'none',
    ...(solid && { backgroundColor: solid }),
  };
}

function layerOf(sketch: Sketch): CssLayer {
  if (showsOnlyBackground(sketch)) return backgroundLayer(sketch);
  if (startsEmpty(sketch)) return sketch.scene.frame.background ? backgroundLayer(sketch) : {};
  return coveredLayer(sketch) ?? plainLayer(sketch);
}

/** Masks a layer, so that it shows only when the text color belongs to one theme. */
function inTheme(theme: 'light' | 'dark', layer: CssLayer): CssLayer {
  const whiteIfShown = (theme === 'dark' ? whiteIfLighter : whiteIfDarker)('currentColor', LIGHT_FROM);
  const mask = `linear-gradient(${whiteIfShown} 0 0)`;
  const ownOperators = layer.maskImage ? (layer.maskComposite ?? 'add').split(',') : [];
  return {
    ...layer,
    // A browser that cannot parse `maskImage` keeps this clear mask, and so shows the page's own background.
    WebkitMaskImage: 'linear-gradient(#0000,#0000)',
    maskImage: layer.maskImage ? `${mask},${layer.maskImage}` : mask,
    // WebKit applies 'luminance' to the masks below as well, so only 'intersect' can combine them.
    maskMode: ['luminance', ...ownOperators.map(() => 'alpha')].join(),
    ...(layer.maskImage && { maskComposite: ['intersect', ...ownOperators].join() }),
  };
}

/**
 * The placeholder of `toCssGradient` as style objects, which can match a picture with clear areas more closely.
 * Apply each to its own box that fills the picture. There is one, or with `scheme: 'auto'` one for each theme, and
 * the text color selects which of them shows.
 */
export function toCssLayers(pattern: Pattern, size: Size = VIEW): CssLayer[] {
  const sketchFor = createSketcher(pattern, size);
  if (pattern?.traits?.fit?.scheme !== 'auto') return [layerOf(sketchFor())];
  return (['light', 'dark'] as const).map((theme) => inTheme(theme, layerOf(sketchFor(theme))));
}

/**
 * A value for CSS `background-image` with the pattern's colors but no triangles, to show until a script can draw. It
 * obeys `contrast`, and under `avoid` or `assemble` it is only the background. It is under 1 kB, unless it has colors such as
 * `var(--brand)` for the browser to mix.
 */
export function toCssGradient(pattern: Pattern, size: Size = VIEW): string {
  const sketch = createSketcher(pattern, size)();
  if (showsOnlyBackground(sketch) || startsEmpty(sketch))
    return flatImage(paintOf(sketch).background) ?? 'none';
  return plainLayer(sketch).backgroundImage;
}
