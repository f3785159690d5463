import { animationsOf } from '../if-available.js';

/** Milliseconds for which an inline opacity must stay the same to count as settled. */
const SETTLE_TIME = 200;

const inlineOpacities = new WeakMap<Element, { value: number; changedAt: number; settled: number }>();

export const hasEnd = ({ effect }: Animation): boolean =>
  Number.isFinite(effect?.getComputedTiming().endTime);

/**
 * The opacity to plan for. Text that fades gets its space at once, for its full opacity: the passing values would
 * each need a much darker or lighter picture. `readAgain` is called while a script is still changing the opacity.
 */
export function readOpacity(element: Element, value: number, readAgain: () => void): number {
  for (const animation of value < 1 ? animationsOf(element) : []) {
    const keyframes = (animation.effect as KeyframeEffect).getKeyframes();
    const values = keyframes.flatMap(({ opacity }) => (opacity ? +opacity : []));
    if (values.length && animation.playState === 'running')
      return (hasEnd(animation) ? Math.max : Math.min)(...values) || 1;
  }
  if (!(element as HTMLElement).style?.opacity) return value;

  // People write round numbers. Any other first value is taken to be a step of a fade that has already begun.
  const isRound = value === +value.toFixed(2);
  const last = inlineOpacities.get(element) ?? { value: isRound ? value : 1, changedAt: 0, settled: 1 };
  inlineOpacities.set(element, last);
  if (last.value !== value) Object.assign(last, { value, changedAt: Date.now() });
  if (value % 1 && Date.now() - last.changedAt < SETTLE_TIME) {
    readAgain();
    return last.settled || 1;
  }
  last.settled = value;
  return value;
}
