import { startLoopIn } from '../loop/frame-loop.js';
import type { Share } from './governor/governor.js';
import type { Platform, PlatformCallbacks } from './platform.js';
import type { ResolvedPlayerOptions } from './player-options.js';

/** Runs a picture's frames, as often as its options and the page's governor allow. */
export interface Pacer {
  /** 'concealed' is a picture that would move, but is under `opacity: 0` or `visibility: hidden`. */
  state: 'stopped' | 'running' | 'concealed';
  /** `startsCheap` has a picture that begins to move now do so at a low resolution, and climb. */
  update(wantsFrames: boolean, options: ResolvedPlayerOptions, startsCheap: boolean): void;
  /** The pixel ratio to draw with. The last frame of a motion is drawn outside the governor's budget, and so at the full one. */
  lower(fullRatio: number): number;
  /** Whether the governor holds this picture still, or would if it ran. */
  isHeld(options: ResolvedPlayerOptions): boolean;
  /** Counts the time since `start`, a reading of `performance.now()`, as spent on this scene. */
  charge(start: number, scene: object | undefined): void;
}

/** The least pixel ratio that the governor gives, so that a picture only gets sharper once it is there. */
const CHEAP_RATIO = 0.75;

const mayDegrade = ({ quality, time }: ResolvedPlayerOptions) => quality === 'auto' && time === undefined;

/** Until the code for animation has loaded, or if it fails to, every frame is drawn. */
export function createPacer(
  layer: HTMLElement,
  { features, load }: Pick<Platform, 'features' | 'load'>,
  { invalidate, tick, drawFrame }: PlatformCallbacks,
): Pacer {
  /** The picture's place with the governor, while it runs and may be degraded. */
  let share: Share | undefined;
  let isConcealed: ((wouldMove: boolean) => boolean) | undefined;
  /** Whether it has started cheap, and the governor has yet to take over. */
  let isCheap = false;
  let undrawn = 0;

  function onFrame(_: number, delta: number): void {
    tick(delta);
    undrawn += delta;
    if (share && !share.takeTurn()) return;
    drawFrame(undrawn);
    undrawn = 0;
  }

  const loop = startLoopIn(layer, onFrame, { paused: true });

  const pacer: Pacer = {
    state: 'stopped',

    update(wantsFrames, options, startsCheap) {
      const isLoading = wantsFrames && load('animation');
      const { animation } = features;
      isConcealed ??= animation?.watchConcealment(layer, invalidate);
      pacer.state = isConcealed?.(wantsFrames) ? 'concealed' : wantsFrames ? 'running' : 'stopped';

      const isGoverned = pacer.state === 'running' && mayDegrade(options);
      if (!isGoverned || share?.document !== layer.ownerDocument) {
        share?.leave();
        share = isGoverned ? animation?.takeShare(layer, isCheap || startsCheap) : undefined;
      }
      isCheap = (isCheap || startsCheap) && isGoverned && isLoading;

      if (pacer.state === 'running') {
        loop.update({ fps: options.fps });
        loop.play();
      } else {
        loop.pause();
        undrawn = 0;
      }
    },

    lower: (fullRatio) => share?.lower(fullRatio) ?? Math.min(fullRatio, isCheap ? CHEAP_RATIO : Infinity),

    isHeld: (options) => mayDegrade(options) && !!features.animation?.isHolding(layer.ownerDocument),

    charge(start, scene) {
      if (scene) share?.noteScene(scene);
      share?.charge(start);
    },
  };
  return pacer;
}
