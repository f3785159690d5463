import type { Frame } from '../patterns/frame.js';
import { buildScene, COLOR, MESH, NONE, stageToRedo, type Scene } from '../patterns/scene.js';
import { MissingPart, Part } from '../options/part.js';
import { partsNeeded, type CheckedPattern } from '../patterns/pattern.js';
import { awaits, codeOf } from './use-part.js';
import { createDisplay } from './display.js';
import { startLoop } from '../loop/frame-loop.js';
import type { Stop } from '../page/listen.js';
import type { Morph } from './morph.js';
import type { resolvePlayerOptions } from './player-options.js';
import type { PointerTracker } from './track-pointer.js';
import { watchTheme } from '../page/watch-theme.js';
import { watchView } from '../page/watch-view.js';

const morphPart = new Part('transition', () => import('./morph.js'));
const trackerPart = new Part('pointer', () => import('./track-pointer.js'));

/** What should be on screen. The player changes it and then calls `refresh`; the stage advances `time`. */
export interface Script {
  /** Nothing, after `clear` or `destroy`. */
  pattern: CheckedPattern | undefined;
  settings: ReturnType<typeof resolvePlayerOptions>;
  time: number;
}

export interface Stage {
  /** Brings the screen in line with the script and the page, doing no more than that takes. */
  refresh(): void;
  frame(): Frame | null;
  stop: Stop;
}

/** Seconds in which triangles that move by themselves glide to where a new size puts them. */
const RESIZE_GLIDE = 0.5;

/** Keeps a script on screen in `layer`, through changes of size, theme and visibility. */
export function createStage(layer: HTMLElement, script: Script): Stage {
  let scene: Scene | undefined;
  /** What the picture on screen was drawn with, apart from the scene. */
  let drawnWith = '';
  let drawnTime = 0;
  let easing = false;
  let recolor = false;
  /** The last error, so that it is reported once. */
  let failure = '';
  let halted = false;
  let tracker: PointerTracker | undefined;
  let morph: Morph | undefined;

  const [view, stopView] = watchView(layer, refresh);
  const theme = watchTheme(layer, refresh);
  const display = createDisplay(layer, () => {
    drawnWith = '';
    refresh();
  });
  const loop = startLoop(
    (_, elapsed) => {
      if (clockRuns()) script.time += elapsed * script.settings.speed;
      attempt(() => scene && paint(scene, elapsed));
    },
    { paused: true },
  );

  const calm = () => view.reducedMotion && script.settings.reducedMotion === 'respect';
  const pixelRatio = () => Math.min(view.pixelRatio, script.settings.maxPixelRatio);

  function clockRuns(): boolean {
    const { paused, speed, time } = script.settings;
    return !!scene?.animated && !paused && !!speed && time === undefined && !calm();
  }

  /** Runs work that may fail on the user's input, then wakes the loop or lets it sleep. */
  function attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      const loading = error instanceof MissingPart && awaits(error.part, refresh);
      if (!loading && failure !== (failure = String(error)))
        (script.settings.onError ?? console.error)(error as Error);
    }
    const seen = view.onScreen && view.width && view.height;
    if (scene && seen && !halted && (easing || clockRuns())) loop.play();
    else loop.pause();
  }

  function paint(next: Scene, seconds: number): void {
    const elapsed = calm() || !view.onScreen ? Infinity : seconds;
    const { frame } = next;
    // If the scene on screen throws here it would do so on every frame, so it stays halted.
    halted = next === scene;
    const following = tracker?.ease(elapsed);
    const revealing = next.draw(script.time, tracker?.pointer, elapsed);
    const morphing = morph?.blend(frame, elapsed);
    if (morphing) next.guard?.apply(frame.colors);
    const element = display.show(
      frame,
      pixelRatio(),
      script.settings.renderer,
      next.animated || next.interactive,
    );
    morph?.fade(element);
    easing = following || morphing || revealing;
    halted = false;
    drawnTime = script.time;
  }

  function rebuild(pattern: CheckedPattern): void {
    const restyled = drawnWith !== (drawnWith = script.settings.renderer + pixelRatio());
    const resized = scene?.width !== view.width || scene.height !== view.height;
    const stage =
      !scene || resized ? MESH : Math.max(stageToRedo(scene.pattern, pattern), recolor ? COLOR : NONE);
    if (scene && !stage) {
      if (restyled || drawnTime !== script.time || (easing && calm())) paint(scene, 0);
      if (!halted) failure = '';
      return;
    }
    // A change that is to morph waits for the code that does it, which is asked for from the start.
    const { transition } = script.settings;
    const waits = (transition || scene?.frame.overlapping) && awaits(morphPart, refresh);
    if (partsNeeded(pattern).filter((part) => awaits(part, refresh)).length) return;
    if (scene && transition && !resized && !calm() && waits) return;
    morph ??= morphPart.code?.createMorph(layer);

    const next = buildScene(pattern, view, theme.read, scene, stage);
    const duration = !resized
      ? transition
      : next.frame.overlapping && !pattern.traits?.anchored && clockRuns()
        ? RESIZE_GLIDE
        : 0;
    if (scene && morph && duration) {
      next.draw(script.time, tracker?.pointer, 0);
      morph.start(scene, next, duration, pixelRatio());
    } else {
      morph?.blend(next.frame, Infinity);
    }
    paint(next, 0);
    // Asked for now, so that it is there for the first resize.
    if (next.frame.overlapping) awaits(morphPart, refresh);
    scene = next;
    recolor = false;
    failure = '';
  }

  function refresh(): void {
    const { pattern, settings } = script;
    loop.update({ fps: settings.fps });
    attempt(() => {
      // A detached element has no colors at all.
      if (layer.isConnected && theme.recheck()) recolor = true;
      if (!pattern) {
        if (scene) morph?.blend(scene.frame, Infinity);
        scene = undefined;
        display.clear();
      } else if (view.width >= 1 && view.height >= 1) {
        rebuild(pattern);
      }
    });
    for (const part of scene?.pointerParts ?? []) awaits(part, refresh);
    if (scene?.interactive)
      tracker ??= codeOf(trackerPart, refresh)?.trackPointer(layer, () => attempt(() => (easing = true)));
    else tracker = void tracker?.stop();
  }

  return {
    refresh,
    frame: () => scene?.frame ?? null,
    stop() {
      stopView();
      theme.stop();
    },
  };
}
