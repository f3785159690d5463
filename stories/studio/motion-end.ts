// WCAG 2.2.2 requires a way to pause anything that moves for more than five seconds.
import { attribute, element } from '../support/to-jsx.js';
import { patternOf, type View } from './design.js';
import { moves } from './files.js';
import type { State } from './link.js';
import { logoOf } from './logo.js';

/** In seconds. */
export const STOP_AFTER = 5;

export const MOTION_ENDS = {
  button: 'Pause button',
  stop: `After ${STOP_AFTER} seconds`,
  never: 'Never',
};

/** Whether the page has lasting motion. The social page stands for an image file, so it does not count. */
export function keepsMoving({ design, view }: State): boolean {
  if (view.page === 'logo') return logoOf(view).shimmer;
  return view.page !== 'social' && moves(patternOf(design));
}

/** The chosen end, if there is any motion to end. */
export const motionEndOf = (state: State): View['motionEnd'] =>
  state.view.motionEnd && keepsMoving(state) ? state.view.motionEnd : undefined;

/** The code of a pause button in the corner of the window or of its parent. */
export function pauseButton(position: 'fixed' | 'absolute', color?: string): string {
  const style = { position, right: 20, bottom: 20, ...(color && { color }) };
  return element('MotionToggle', [attribute('style', style)], [], Infinity);
}
