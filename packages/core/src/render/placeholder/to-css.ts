// The picture is sketched once, a gradient is fitted to it, and a paint writes that gradient's colors.
import { LIGHT_FROM } from '../../color/recolor/index.js';
import { toHexAlpha } from '../../color/rgba.js';
import { effectsOf } from '../../engine/own-options.js';
import { patternSchema } from '../../engine/pattern-options.js';
import { isRecolored, type Pattern } from '../../engine/pattern.js';
import type { Size } from '../../mesh/mesh.js';
import { coveredLayer } from './covered-layer.js';
import type { CssLayer } from './gradient.js';
import { guardedStops, veilFor } from './legible.js';
import { mixedPaint } from './mixed-paint.js';
import { relativePaint } from './relative-paint.js';
import { sceneGradient } from './scene-gradient.js';
import { createSketcher, type Paint, type Sketch } from './sketch.js';
import { whiteIfDarker, whiteIfLighter } from './text-lightness.js';

const VIEW = { width: 1280, height: 720 };

/** The color is repeated, because older browsers need two. */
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
 * Whether to paint the background alone, as the one color that is right for any text, wherever it
 * turns out to be. Not if `contrast` may have promised more than that color can keep.
 */
const awaitsText = ({ pattern, scene }: Sketch) =>
  effectsOf(scene).some(({ name }) => name === 'avoid') &&
  (!pattern.options?.contrast || scene.guard?.allowsBackground());

function backgroundLayer(sketch: Sketch): CssLayer {
  // Light text may count on the picture for its dark ground.
  if (!sketch.scene.frame.background) return inTheme('dark', { backgroundColor: '#000' });
  const { background, fallback } = paintOf(sketch);
  return fallback
    ? { backgroundImage: flatImage(background), backgroundColor: fallback }
    : { backgroundColor: background };
}

/** The gradient over the background, as one short image. A veil keeps `contrast` where the colors are the page's. */
function plainLayer(sketch: Sketch): CssLayer & { backgroundImage: string } {
  const { background, triangles } = paintOf(sketch);
  const { gradient, fallback } = triangles();
  const contrast =
    sketch.reads.length && patternSchema.contrast(sketch.pattern.options?.contrast, 'contrast');
  const { veil, solid = fallback } = contrast ? veilFor(contrast.against, contrast.ratio) : {};
  return {
    backgroundImage: [flatImage(veil), gradient, flatImage(background)].filter(Boolean).join() || 'none',
    ...(solid && { backgroundColor: solid }),
  };
}

const layerOf = (sketch: Sketch): CssLayer =>
  awaitsText(sketch) ? backgroundLayer(sketch) : (coveredLayer(sketch) ?? plainLayer(sketch));

/** Masks a layer, so that it shows only under the text of one theme. */
function inTheme(theme: 'light' | 'dark', layer: CssLayer): CssLayer {
  const whiteIfShown = (theme === 'dark' ? whiteIfLighter : whiteIfDarker)('currentColor', LIGHT_FROM);
  const mask = `linear-gradient(${whiteIfShown} 0 0)`;
  const ownOperators = layer.maskImage ? (layer.maskComposite ?? 'add').split(',') : [];
  return {
    ...layer,
    // A browser that cannot read the next mask keeps this one, and the text then stands on the page's own background.
    WebkitMaskImage: 'linear-gradient(#0000,#0000)',
    maskImage: layer.maskImage ? `${mask},${layer.maskImage}` : mask,
    // WebKit applies 'luminance' to the masks below as well, so only 'intersect' can combine them.
    maskMode: ['luminance', ...ownOperators.map(() => 'alpha')].join(),
    ...(layer.maskImage && { maskComposite: ['intersect', ...ownOperators].join() }),
  };
}

/**
 * `toCssGradient` as styles, which can come closer to a picture that thins out. Each is for a box that fills the
 * picture's: one, or with `scheme: 'auto'` one for each theme, of which the text's color shows the right one.
 */
export function toCssLayers(pattern: Pattern, size: Size = VIEW): CssLayer[] {
  const sketchFor = createSketcher(pattern, size);
  if (pattern?.traits?.fit?.scheme !== 'auto') return [layerOf(sketchFor())];
  return (['light', 'dark'] as const).map((theme) => inTheme(theme, layerOf(sketchFor(theme))));
}

/**
 * A value for CSS `background-image` with the pattern's colors and none of its triangles: what to show until a
 * script can draw. It obeys `contrast`, is only the background under `avoid`, and is under 1 kB unless it has
 * colors such as `var(--brand)`, which the browser then mixes.
 */
export function toCssGradient(pattern: Pattern, size: Size = VIEW): string {
  const sketch = createSketcher(pattern, size)();
  if (awaitsText(sketch)) return flatImage(paintOf(sketch).background) ?? 'none';
  return plainLayer(sketch).backgroundImage;
}
