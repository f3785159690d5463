import type { Features } from '../features/loaded.js';
import { clamp } from '../mesh/noise.js';
import { listen, listenToScrolls, windowOf, type Stop } from '../page/listen.js';
import type { Frame } from '../frame/frame.js';
import { canvasSurface } from '../render/canvas-surface.js';
import { FILL_PARENT, type Surface } from '../render/surface.js';

/** Confines a surface to the part of a very large picture that is in view. */
export interface Cropper {
  /** Moves the surface's element to that part, and returns the frame to draw on it. */
  crop(frame: Frame, running: boolean): Frame;
  /** A coarse copy of the rest, for a scroll that outruns the script and for screenshots of the whole page. */
  underlay: HTMLElement;
  stop: Stop;
}

/** A stretch along one axis, in the picture's pixels. */
type Span = [start: number, length: number];

/** Pixels drawn beyond the view. A moving picture is drawn anew all the time anyway, so it needs few. */
const MARGIN = { moving: 128, still: 512 };
/** The part starts at a multiple of this, which is a whole number of the screen's pixels at the usual ratios. */
const GRID = 32;
const UNDERLAY_PIXELS = 1e6;
const UNDERLAY_SIDE = 8192;
/** Milliseconds for which the underlay of a moving picture may go stale. */
const UNDERLAY_AGE = 1000;

function spanAround([start, length]: Span, margin: number, whole: number): Span {
  const size = Math.ceil((length + margin * 2) / GRID) * GRID;
  if (size >= whole) return [0, whole];
  const from = Math.ceil(clamp(start - margin, 0, whole - size) / GRID) * GRID;
  return [from, Math.min(size, whole - from)];
}

/** Whether `outer` holds all of `inner` that is within the picture. */
const covers = (outer: Span, inner: Span, whole: number) =>
  outer[0] <= Math.max(inner[0], 0) && outer[0] + outer[1] >= Math.min(inner[0] + inner[1], whole);

export function createCropper(
  layer: HTMLElement,
  element: Surface['element'],
  features: Features,
  redraw: () => void,
): Cropper {
  const page = windowOf(layer);
  const coarse = canvasSurface(layer.ownerDocument, features);
  coarse.element.style.cssText = `${FILL_PARENT};z-index:-1`;
  layer.append(coarse.element);

  let whole = { width: 0, height: 0 };
  let margin = 0;
  let across: Span = [0, 0];
  let down: Span = [0, 0];
  let points = new Float32Array();
  let underlayAt = -Infinity;

  /** The window's place in the picture, across and down, grown by `ahead` on every side. */
  function inView(ahead: number): [Span, Span] {
    const box = layer.getBoundingClientRect();
    const span = (start: number, length: number, scale: number): Span => [
      -start * scale - ahead,
      length * scale + ahead * 2,
    ];
    return [
      span(box.left, page.innerWidth, whole.width / (box.width || 1)),
      span(box.top, page.innerHeight, whole.height / (box.height || 1)),
    ];
  }

  function isInPlace(): boolean {
    const [x, y] = inView(margin / 2);
    return covers(across, x, whole.width) && covers(down, y, whole.height);
  }

  function place(): void {
    const [x, y] = inView(0);
    across = spanAround(x, margin, whole.width);
    down = spanAround(y, margin, whole.height);
    Object.assign(element.style, {
      // With all four sides set, the direction and the writing mode would decide which ones count.
      inset: `${down[0]}px auto auto ${across[0]}px`,
      width: `${across[1]}px`,
      height: `${down[1]}px`,
    });
    underlayAt = -Infinity;
  }

  function drawUnderlay(frame: Frame): void {
    const { width, height } = frame;
    const canvas = coarse.element;
    coarse.draw(
      frame,
      Math.min(Math.sqrt(UNDERLAY_PIXELS / width / height), UNDERLAY_SIDE / Math.max(width, height)),
    );
    // It must not show through a translucent picture. A pixel stays under the part's inner edges, so that they meet.
    const hole = ([start, length]: Span, side: number, pixels: number) => {
      const from = start && Math.ceil((start / side) * pixels) + 1;
      const to = start + length < side ? Math.floor(((start + length) / side) * pixels) - 1 : pixels;
      return [from, to - from];
    };
    const [left, holeWidth] = hole(across, width, canvas.width);
    const [top, holeHeight] = hole(down, height, canvas.height);
    const context = canvas.getContext('2d');
    context?.resetTransform();
    context?.clearRect(left, top, holeWidth, holeHeight);
    underlayAt = performance.now();
  }

  function follow(): void {
    if (!isInPlace()) redraw();
  }

  const stops = [listenToScrolls(layer, follow), listen(page, ['resize'], follow)];

  return {
    underlay: coarse.element,

    crop(frame, running) {
      const wanted = running ? MARGIN.moving : MARGIN.still;
      const isSame = frame.width === whole.width && frame.height === whole.height && margin === wanted;
      whole = frame;
      margin = wanted;
      if (!isSame || !isInPlace()) place();
      if (!running || performance.now() - underlayAt > UNDERLAY_AGE) drawUnderlay(frame);

      if (points.length !== frame.points.length) points = frame.points.slice();
      for (let i = 0; i < points.length; i += 2) {
        points[i] = frame.points[i] - across[0];
        points[i + 1] = frame.points[i + 1] - down[0];
      }
      return { ...frame, points, width: across[1], height: down[1] };
    },

    stop() {
      for (const stop of stops) stop();
      coarse.element.remove();
      coarse.dispose?.();
      element.style.cssText = FILL_PARENT;
    },
  };
}
