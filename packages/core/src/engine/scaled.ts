import type { Frame } from '../frame/frame.js';
import type { Size } from '../mesh/mesh.js';
import type { Drawing, EffectContext, Pointer, Step, Tick } from '../effects/effect.js';

/** Returns a function that multiplies a pointer's place, into one object of its own. */
function pointerTimes(by: number) {
  const result = { x: 0, y: 0, presence: 0 };
  return (pointer: Pointer | undefined) => {
    if (!pointer) return undefined;
    result.x = pointer.x * by;
    result.y = pointer.y * by;
    result.presence = pointer.presence;
    return result;
  };
}

function resize(frame: Frame, by: number, { width, height }: Size): void {
  const { points } = frame;
  for (let i = 0; i < points.length; i++) points[i] *= by;
  frame.width = width;
  frame.height = height;
  frame.strokeWidth *= by;
}

/** Shows in `view` what is drawn in a box of that size over `scale`. */
export function scaled(drawing: Drawing, scale: number, view: Size): Drawing {
  const inBox = drawing.frame;
  const frame = { ...inBox, ...view };
  const toBox = pointerTimes(1 / scale);
  return {
    frame,
    draw(time, pointer, elapsed, reducedMotion) {
      const easing = drawing.draw(time, toBox(pointer), elapsed, reducedMotion);
      // A user's effect may have set these.
      frame.strokeWidth = inBox.strokeWidth;
      frame.fill = inBox.fill;
      frame.background = inBox.background;
      // The two share their points, which each draw takes anew from the mesh.
      resize(frame, scale, view);
      return easing;
    },
  };
}

/** Has a step see the frame and the pointer as they will be on the page. */
export function inPagePixels(step: Step, { frame, mesh, scale }: EffectContext): Step {
  // Rounded, so that a whole size is whole again.
  const view = { width: Math.fround(mesh.width * scale), height: Math.fround(mesh.height * scale) };
  const toPage = pointerTimes(scale);
  const onPage: Tick = { time: 0, pointer: undefined, elapsed: 0, reducedMotion: false, legibility: {} };
  return (tick) => {
    Object.assign(onPage, tick);
    onPage.pointer = toPage(tick.pointer);
    resize(frame, scale, view);
    step(onPage);
    resize(frame, 1 / scale, mesh);
  };
}
