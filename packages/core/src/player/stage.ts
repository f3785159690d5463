import type { Frame } from '../patterns/frame.js';
import {
  buildScene,
  COLOR,
  MESH,
  NONE,
  stageToRedo,
  type CheckedPattern,
  type Scene,
} from '../patterns/scene.js';
import { createDisplay } from './display.js';
import { easePointer } from './ease-pointer.js';
import { startLoop } from './frame-loop.js';
import type { Stop } from './listen.js';
import { createMorph } from './morph.js';
import type { resolvePlayerOptions } from './player-options.js';
import { watchPointer, type PointerPosition } from './watch-pointer.js';
import { watchTheme } from './watch-theme.js';
import { watchView } from './watch-view.js';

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
  let stopPointer: Stop | undefined;
  let pointerGoal: PointerPosition = { x: 0, y: 0, inside: false };
  const pointer = { x: 0, y: 0, presence: 0 };

  const [view, stopView] = watchView(layer, refresh);
  const theme = watchTheme(layer, refresh);
  const morph = createMorph(layer);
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
      if (failure !== (failure = String(error))) (script.settings.onError ?? console.error)(error as Error);
    }
    loop[
      view.onScreen && view.width && view.height && !halted && scene && (easing || clockRuns())
        ? 'play'
        : 'pause'
    ]();
  }

  function paint(next: Scene, seconds: number): void {
    const elapsed = calm() || !view.onScreen ? Infinity : seconds;
    const { frame } = next;
    // If the scene on screen throws here it would do so on every frame, so it stays halted.
    halted = next === scene;
    const following = easePointer(pointer, pointerGoal, elapsed);
    const revealing = next.draw(script.time, pointer, elapsed);
    const morphing = morph.blend(frame, elapsed);
    if (morphing) next.guard?.apply(frame.colors);
    morph.fade(
      display.show(frame, pixelRatio(), script.settings.renderer, next.animated || next.interactive),
    );
    easing = following || revealing || morphing;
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
      return;
    }
    const next = buildScene(pattern, view, theme.read, scene, stage);
    const glide = resized && next.frame.overlapping && clockRuns();
    const duration = glide ? RESIZE_GLIDE : resized ? 0 : script.settings.transition;
    if (scene && duration) {
      next.draw(script.time, pointer, 0);
      morph.start(scene, next, duration, pixelRatio());
    } else {
      morph.blend(next.frame, Infinity);
    }
    paint(next, 0);
    scene = next;
    recolor = false;
    failure = '';
  }

  function refresh(): void {
    const { pattern, settings } = script;
    loop.update({ fps: settings.fps });
    attempt(() => {
      recolor = theme.recheck() || recolor;
      if (!pattern) {
        if (scene) morph.blend(scene.frame, Infinity);
        scene = undefined;
        display.clear();
      } else if (view.width >= 1 && view.height >= 1) {
        rebuild(pattern);
      }
    });
    if (scene?.interactive) stopPointer ??= watchPointer(layer, follow);
    else if (stopPointer) {
      stopPointer();
      stopPointer = undefined;
      pointerGoal = { ...pointerGoal, inside: false };
    }
  }

  function follow(position: PointerPosition): void {
    pointerGoal = position;
    attempt(() => (easing = true));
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
