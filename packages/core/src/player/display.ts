import { requireFeature } from '../features/require-feature.js';
import type { Frame } from '../frame/frame.js';
import { windowOf } from '../page/listen.js';
import { canvasRatio } from '../page/watch-view.js';
import { canvasSurface } from '../render/canvas-surface.js';
import { FILL_PARENT, highestRatio, type Surface } from '../render/surface.js';
import type { Cropper } from './cropper.js';
import type { Inputs } from './inputs.js';
import type { Platform } from './platform.js';
import type { WebglClaim } from './webgl-pool.js';

type Renderer = Inputs['options']['renderer'];

/** A frame, and how it is to be shown. */
interface Drawing {
  frame: Frame;
  /** Differs whenever the frame does. */
  revision: number;
  renderer: Renderer;
  /** At 0 the surface is set up, and nothing is drawn. */
  pixelRatio: number;
  /** Whether the picture is of a kind that moves. */
  moving: boolean;
  /** Whether another frame is about to follow. */
  running: boolean;
  style?: object;
}

export interface Display {
  /** Shows a frame on the renderer that suits it, unless it is there already. */
  show(inputs: Inputs, drawing: Drawing): void;
  /** It has gone out of view. */
  rest(): void;
  clear(): void;
}

/** The most canvas pixels for a very large picture while the code that crops it is on its way. */
const STAND_IN_PIXELS = 2e6;

/** Keeps one surface in the layer. A 2D canvas stands in while WebGL loads or is taken, and for good if it fails. */
export function createDisplay(
  layer: HTMLElement,
  { features, load }: Pick<Platform, 'features' | 'load'>,
  invalidate: () => void,
): Display {
  /** The surface, what it was made for ('auto' is WebGL on a GPU) and what is on it. */
  let shown: { surface: Surface; kind: Renderer; revision?: number; pixelRatio?: number } | undefined;
  let cropper: Cropper | undefined;
  let claim: WebglClaim | undefined;

  function redraw(): void {
    if (shown) shown.revision = undefined;
    invalidate();
  }

  function stopCropping(): void {
    cropper?.stop();
    cropper = undefined;
  }

  function clear(): void {
    stopCropping();
    shown?.surface.element.remove();
    shown?.surface.dispose?.();
    shown = undefined;
  }

  function use(kind: Renderer, surface: Surface) {
    clear();
    surface.element.style.cssText = FILL_PARENT;
    // After a GPU reset a 2D canvas comes back empty.
    surface.element.oncontextrestored = redraw;
    layer.append(surface.element);
    return { surface, kind };
  }

  function choose({ view }: Inputs, { renderer, moving }: Drawing): NonNullable<typeof shown> {
    const suitsWebgl = renderer === 'webgl' || (renderer === 'auto' && moving);
    if (suitsWebgl && !load('animation'))
      claim ??= features.animation?.createClaim(layer, features, clear, invalidate);
    const webgl = claim?.renew(renderer, suitsWebgl && view.onScreen, shown?.kind === renderer);
    if (webgl) return use(renderer, webgl);
    const plain = renderer === 'svg' ? 'svg' : 'canvas';
    if (shown?.kind === renderer || shown?.kind === plain) return shown;
    const create = plain === 'svg' ? requireFeature(features, 'svg', 'renderer').svgSurface : canvasSurface;
    return use(plain, create(layer.ownerDocument, features));
  }

  /** Whether it is so much larger than its window that only the part in view should be drawn. */
  function needsCropping({ view, options }: Inputs, { frame: { width, height }, moving }: Drawing): boolean {
    const { innerWidth, innerHeight } = windowOf(layer);
    const ratio = canvasRatio(view, options.maxPixelRatio);
    const isLarge = width > innerWidth * 2 || height > innerHeight * 2;
    return isLarge && !view.printing && (moving || ratio > highestRatio(width, height));
  }

  return {
    rest: () => claim?.spare(),
    clear() {
      claim?.withdraw();
      clear();
    },

    show(inputs, drawing) {
      const { frame, revision, style } = drawing;
      shown = choose(inputs, drawing);
      const { surface } = shown;
      const crops = shown.kind !== 'svg' && needsCropping(inputs, drawing);
      const most = crops && load('crop') ? Math.sqrt(STAND_IN_PIXELS / frame.width / frame.height) : Infinity;
      const pixelRatio = Math.min(drawing.pixelRatio, most);
      const isCurrent = shown.revision === revision && shown.pixelRatio === pixelRatio;
      if (pixelRatio && (!isCurrent || !!cropper !== (crops && !!features.crop))) {
        if (crops) cropper ??= features.crop?.createCropper(layer, surface.element, features, redraw);
        else stopCropping();
        surface.draw(cropper?.crop(frame, drawing.running) ?? frame, pixelRatio);
        Object.assign(shown, { revision, pixelRatio });
      }
      Object.assign(surface.element.style, style);
      if (cropper) Object.assign(cropper.underlay.style, style);
    },
  };
}
