import { fields } from '../options/rules.js';
import { holdCanvasSize } from '../page/canvas-size.js';
import { ifAvailable } from '../page/if-available.js';
import { listen } from '../page/listen.js';
import { watchConcealment } from '../page/watch-concealment.js';
import { canvasRatio, watchView } from '../page/watch-view.js';
import type { PointerPosition } from '../page/watch-pointer.js';
import { fitCanvas } from '../render/surface.js';
import { createReporter } from '../shared/reporter.js';
import { canvasColors, canvasPointer } from './canvas-inputs.js';
import { startLoopIn } from './frame-loop.js';
import { isCalm, playbackSchema, type PlaybackOptions } from './playback-options.js';

export type CanvasOptions = PlaybackOptions;

/** Draws one frame, in CSS pixels. The canvas is not cleared first. */
export type CanvasCallback = (
  context: CanvasRenderingContext2D,
  state: {
    width: number;
    height: number;
    time: number;
    delta: number;
    /**
     * The pointer, in the pixels that you draw in. After you have read it, a paused canvas redraws whenever the
     * pointer moves.
     */
    readonly pointer: PointerPosition;
    /**
     * Turns any CSS color, such as `var(--brand)`, into one that `fillStyle` takes. A paused canvas redraws when
     * the color changes.
     */
    color: (css: string) => string;
  },
) => void;

export interface CanvasLoop {
  /** Replaces the options. A canvas that is not running draws once. */
  update(options?: CanvasOptions): void;
  destroy(): void;
}

const resolve = fields(playbackSchema);

/**
 * Calls your drawing function on each frame. The canvas follows its CSS size and the pixel ratio, and drawing stops
 * while it is out of view.
 */
export function mountCanvas(
  canvas: HTMLCanvasElement,
  draw: CanvasCallback,
  options?: CanvasOptions,
): CanvasLoop {
  let settings = resolve(options);
  let time = 0;
  const { report } = createReporter();
  let destroyed = false;
  let running = false;

  const size = holdCanvasSize(canvas, () => refresh(true));
  const [firstView, stopView] = watchView(canvas, (next) => {
    view = next;
    refresh(true);
  });
  let view = firstView;
  const isConcealed = watchConcealment(canvas, () => refresh(false));
  const loop = startLoopIn(canvas, onFrame, { paused: true });
  const colors = canvasColors(canvas, () => refresh(true));
  // One frame at rest, however many events come before it.
  const pointer = canvasPointer(canvas, () => running || loop.play());

  // After a GPU reset a canvas comes back empty.
  const stopRestores = listen(canvas, ['contextrestored'], () => refresh(true));

  const paint = (delta: number) => size.during(() => fitAndDraw(delta));

  function onFrame(_: number, delta: number): void {
    if (running) paint(delta);
    else refresh(false);
  }

  function fitAndDraw(delta: number): void {
    fitCanvas(canvas, view.width, view.height, canvasRatio(view, settings.maxPixelRatio));
    const context = ifAvailable(() => canvas.getContext('2d'));
    if (!context) return;
    context.setTransform(canvas.width / view.width, 0, 0, canvas.height / view.height, 0, 0);
    time += delta;
    try {
      draw(context, {
        width: view.width,
        height: view.height,
        time,
        delta,
        get pointer() {
          return pointer.read();
        },
        color: colors.read,
      });
    } catch (error) {
      report(error);
    }
  }

  function refresh(viewChanged: boolean): void {
    const sized = view.width > 0 && view.height > 0;
    const wouldMove = sized && view.onScreen && !settings.paused && !isCalm({ options: settings, view });
    running = !isConcealed(wouldMove) && wouldMove;
    loop.update(settings);
    loop[running ? 'play' : 'pause']();
    const recolored = colors.forgetStale();
    if (sized && (viewChanged || recolored || !running)) paint(0);
  }

  refresh(true);

  return {
    update(next) {
      settings = resolve(next);
      if (!destroyed) refresh(false);
    },
    destroy() {
      if (destroyed) return;
      destroyed = true;
      isConcealed(false);
      loop.pause();
      stopView();
      stopRestores();
      colors.stop();
      pointer.stop();
      size.stop();
    },
  };
}
