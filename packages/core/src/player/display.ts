import { Part } from '../options/part.js';
import { canvasRatio } from '../page/watch-view.js';
import { windowOf } from '../page/listen.js';
import type { Frame } from '../frame/frame.js';
import { canvasSurface } from '../render/canvas-surface.js';
import { FILL_PARENT, highestRatio, type Surface } from '../render/surface.js';
import { svgSurface } from '../render/svg-surface.js';
import type { Cropper } from './cropper.js';
import type { PlayerOptions } from './player-options.js';
import type { Setting } from './script.js';
import { awaits, codeOf } from './use-part.js';
import type { WebglClaim } from './webgl-pool.js';

const webglPart = new Part('renderer', () => import('./webgl-pool.js'));
const cropperPart = new Part('renderer', () => import('./cropper.js'));

type Renderer = Required<PlayerOptions>['renderer'];

/** How a frame is to be shown. */
export interface Look {
  /** Differs whenever the frame does. */
  revision: number;
  pixelRatio: number;
  /** Whether the picture is of a kind that moves. */
  moving: boolean;
  /** Whether another frame is about to follow. */
  running: boolean;
}

export interface Display {
  /** Shows a frame on the renderer that suits it, unless it is there already. */
  show(frame: Frame, look: Look): void;
  elements(): Surface['element'][];
  clear(): void;
}

/** The most canvas pixels for a very large picture while the code that crops it is on its way. */
const STAND_IN_PIXELS = 2e6;

/** Keeps one surface in the layer. A 2D canvas stands in while WebGL loads or is taken, and for good if it fails. */
export function createDisplay(setting: Setting, { avoidsWebgl = false } = {}): Display {
  const { layer, script, view, refresh } = setting;
  /** The surface, what it was made for ('auto' is WebGL on a GPU) and what is on it. */
  let shown: { surface: Surface; kind: Renderer; revision?: number; pixelRatio?: number } | undefined;
  let cropper: Cropper | undefined;
  let claim: WebglClaim | undefined;

  function redraw(): void {
    if (shown) shown.revision = undefined;
    refresh();
  }

  function clear(): void {
    cropper?.stop();
    shown?.surface.element.remove();
    shown?.surface.dispose?.();
    cropper = undefined;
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

  function choose(moving: boolean): NonNullable<typeof shown> {
    const { renderer } = script.settings;
    const suitsWebgl = !avoidsWebgl && (renderer === 'webgl' || (renderer === 'auto' && moving));
    if (suitsWebgl) claim ??= codeOf(webglPart, refresh)?.createClaim(setting, clear);
    const webgl = claim?.renew(suitsWebgl && view.onScreen, shown?.kind === renderer);
    if (webgl) return use(renderer, webgl);
    const plain = renderer === 'svg' ? 'svg' : 'canvas';
    if (shown?.kind === renderer || shown?.kind === plain) return shown;
    return use(plain, (plain === 'svg' ? svgSurface : canvasSurface)(layer.ownerDocument));
  }

  /** Whether it is so much larger than its window that only the part in view should be drawn. */
  function needsCropping({ width, height }: Frame, moving: boolean): boolean {
    const { innerWidth, innerHeight } = windowOf(layer);
    const ratio = canvasRatio(view, script.settings.maxPixelRatio);
    const isLarge = width > innerWidth * 2 || height > innerHeight * 2;
    return isLarge && !view.printing && (moving || ratio > highestRatio(width, height));
  }

  return {
    clear() {
      claim?.withdraw();
      clear();
    },
    elements: () => [shown?.surface.element ?? [], cropper?.underlay ?? []].flat(),

    show(frame, look) {
      shown = choose(look.moving);
      const { surface } = shown;
      const crops = shown.kind !== 'svg' && needsCropping(frame, look.moving);
      const pixelRatio =
        crops && awaits(cropperPart, redraw)
          ? Math.min(look.pixelRatio, Math.sqrt(STAND_IN_PIXELS / frame.width / frame.height))
          : look.pixelRatio;
      const isCurrent = shown.revision === look.revision && shown.pixelRatio === pixelRatio;
      if (isCurrent && !!cropper === (crops && !!cropperPart.code)) return;

      if (crops) cropper ??= cropperPart.code?.createCropper(layer, surface.element, redraw);
      else {
        cropper?.stop();
        cropper = undefined;
      }
      surface.draw(cropper?.crop(frame, look) ?? frame, pixelRatio);
      shown.revision = look.revision;
      shown.pixelRatio = pixelRatio;
    },
  };
}
