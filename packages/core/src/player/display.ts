import type { Frame } from '../patterns/frame.js';
import { canvasSurface } from '../render/canvas-surface.js';
import { FILL_PARENT, type Surface } from '../render/surface.js';
import { svgSurface } from '../render/svg-surface.js';
import { Part } from '../options/part.js';
import { codeOf } from './use-part.js';
import type { PlayerOptions } from './player-options.js';

const webglPart = new Part('renderer', () => import('../render/webgl-surface.js'));

/** Below this many triangles, a canvas 2D frame takes about as little script time as a WebGL one. */
const WEBGL_PAYS_FROM = 150;

export interface Display {
  /** Shows a frame on the renderer that suits it, and returns the element that it is on. */
  show(
    frame: Frame,
    pixelRatio: number,
    renderer: PlayerOptions['renderer'],
    moving: boolean,
  ): Surface['element'];
  clear(): void;
}

/** Keeps one surface in `layer`. Canvas 2D stands in while WebGL loads, and for good if that fails. */
export function createDisplay(layer: HTMLElement, redraw: () => void): Display {
  const document = layer.ownerDocument;
  let surface: Surface | undefined;
  let kind: string | undefined;
  // The `renderer` under which WebGL failed: asking for it outright may still work where 'auto' did not.
  let failedUnder: PlayerOptions['renderer'];

  function clear(): void {
    surface?.element.remove();
    surface?.dispose?.();
    surface = kind = undefined;
  }

  function use(nextKind: string, next: Surface): void {
    clear();
    kind = nextKind;
    surface = next;
    next.element.style.cssText = FILL_PARENT;
    // After a GPU reset a 2D canvas comes back empty.
    next.element.oncontextrestored = redraw;
    layer.append(next.element);
  }

  return {
    clear,
    show(frame, pixelRatio, renderer, moving) {
      const wantsWebgl =
        renderer !== failedUnder &&
        (renderer === 'webgl' ||
          (renderer === 'auto' && moving && frame.triangles.length >= WEBGL_PAYS_FROM * 3));

      const webgl = wantsWebgl && kind !== 'webgl' && codeOf(webglPart, redraw);
      if (webgl) {
        const created = webgl.webglSurface(document, renderer === 'auto', () => {
          failedUnder = renderer;
          clear();
          redraw();
        });
        if (created) use('webgl', created);
        else failedUnder = renderer;
      }

      const plain = renderer === 'svg' ? 'svg' : 'canvas';
      if (kind !== plain && !(wantsWebgl && kind === 'webgl'))
        use(plain, (plain === 'svg' ? svgSurface : canvasSurface)(document));
      const shown = surface as Surface;
      shown.draw(frame, pixelRatio);
      return shown.element;
    },
  };
}
