import { isCalm, type PlaybackOptions } from '../loop/playback-options.js';
import { mediaQuery } from '../page/if-available.js';
import { windowOf } from '../page/listen.js';
import { isPaused } from '../page/paused.js';
import { REDUCED_MOTION } from '../page/watch-view.js';

/** The share of a transition in which the box reaches its place, so that the shards land on letters that stand still. */
const SHARE = 0.7;

/**
 * New words have another box, to which the player stretches the old ones. This undoes that: it transforms the box
 * back to the rectangle `from`, and lets it glide from there. While `waits`, it stays there.
 */
export function glideBox(
  box: HTMLElement,
  from: DOMRect | null,
  { transition, reducedMotion }: PlaybackOptions & { transition?: number },
  waits: boolean,
): void {
  for (const animation of box.getAnimations()) animation.cancel();
  const to = box.getBoundingClientRect();
  const view = { paused: isPaused(box), reducedMotion: !!mediaQuery(windowOf(box), REDUCED_MOTION)?.matches };
  const duration = Number(transition) * SHARE * 1000;
  if (!(duration > 0) || !from?.width || !to.width) return;
  if (isCalm({ options: { reducedMotion: reducedMotion ?? 'respect' }, view })) return;

  const zoom = to.width / box.offsetWidth;
  const shift = `translate(${(from.x - to.x) / zoom}px, ${(from.y - to.y) / zoom}px)`;
  const transform = [`${shift} scale(${from.width / to.width}, ${from.height / to.height})`, 'none'];
  const glide = box.animate(
    { transform, transformOrigin: ['0 0', '0 0'] },
    { duration, easing: 'ease-in-out' },
  );
  if (waits) glide.pause();
}
