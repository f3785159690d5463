import { flat, type Frame } from '../frame/frame.js';
import { finish, type Work } from '../shared/work.js';
import { MissingPart, onPartSettled } from '../options/part.js';
import type { Stop } from '../page/listen.js';
import { canvasRatio, distanceFromView, watchView } from '../page/watch-view.js';
import { awaitsParts } from './awaits-parts.js';
import { createDisplay } from './display.js';
import { extras } from './extras-part.js';
import { clockRuns, isCalm, type Inputs } from './inputs.js';
import { createPacer } from './pacer.js';
import { createPicture } from './picture.js';
import type { ResolvedPlayerOptions } from './player-options.js';

export interface Controller {
  inputs(): Inputs;
  /** Changes the inputs, and brings the screen in line with them. */
  set(change: Partial<Inputs>): void;
  frame(): Frame | null;
  stop: Stop;
}

/** How a first picture comes on screen, for a component that may show something in its place until then. */
export interface Entrance {
  /** Whether it may take its time: it is then made in several tasks, and starts cheap if it moves. */
  isGradual: boolean;
  /** Whether the page is about to be printed, which it has already announced. */
  isPrinting?: boolean;
  /** `isInstant` if the visitor asks for less motion, or cannot see it. */
  onDrawn(isInstant: boolean): void;
}

/**
 * Code is several times slower until the engine has seen it run. So a gradual first picture has hidden drafts, at these
 * shares of its pixel ratio. The first only sets up the surface.
 */
const DRAFTS = [0, 0.1, 0.4];

/** Owns a player's inputs, and decides when the picture is worked out from them and when it is displayed. */
export function createController(
  layer: HTMLElement,
  options: ResolvedPlayerOptions,
  /** Until the first picture is shown. */
  entrance?: Entrance,
): Controller {
  const [firstView, stopView] = watchView(layer, (view) => set({ view }), entrance?.isPrinting);
  let inputs: Inputs = { options, time: 0, view: firstView };
  const stopParts = onPartSettled(refresh);
  const picture = createPicture(layer, { refresh, pace, isInstant, isHeld: () => pacer.isHeld() });
  const display = createDisplay(layer, refresh);
  const ghostDisplay = createDisplay(layer, refresh);
  const pacer = createPacer(layer, () => inputs.options, {
    startsCheap: entrance?.isGradual,
    tick,
    draw: (elapsed) => present(advance, elapsed),
  });

  /** Where the clock's own running has brought it, which the frame may lag behind under the governor. */
  let clockTime = 0;
  /** Whether the layer is empty or out of date, because it is out of view. */
  let isOwed = false;
  let isConcealed: ((wouldMove: boolean) => boolean) | undefined;
  let concealed = false;
  let unschedule: Stop | undefined;
  /** The timer for the next step of a gradual first picture. */
  let nextStep: ReturnType<typeof setTimeout> | undefined;
  let lastError = '';

  const fullRatio = () => canvasRatio(inputs.view, inputs.options.maxPixelRatio);
  const hasSize = () => inputs.view.width >= 1 && inputs.view.height >= 1;
  const advance = (elapsed: number) => picture.advance(inputs, elapsed);

  function isInstant(): boolean {
    return isCalm(inputs) || !inputs.view.onScreen || concealed || pacer.isHeld();
  }

  function tick(delta: number): void {
    if (clockRuns(inputs, picture.scene))
      inputs = { ...inputs, time: inputs.time + delta * inputs.options.speed };
    clockTime = inputs.time;
  }

  /** Wakes the loop, or lets it sleep. */
  function pace(): void {
    const { scene, state } = picture;
    const moves = state === 'easing' || (state === 'settled' && clockRuns(inputs, scene));
    const wouldMove = !!scene && moves && inputs.view.onScreen && hasSize();
    if (wouldMove) isConcealed ??= extras.request()?.watchConcealment(layer, refresh);
    concealed = !!isConcealed?.(wouldMove);
    pacer.setRunning(wouldMove && !concealed && !nextStep);
  }

  function catchUp(): void {
    if (!hasSize()) return;
    const isBuilt = finish(picture.rebuild(inputs));
    pace();
    const lags = picture.time !== inputs.time && !(pacer.running && clockTime === inputs.time);
    if (lags || (picture.state === 'easing' && isInstant())) advance(0);
    if (isBuilt && picture.state !== 'halted') lastError = '';
  }

  /** Runs work that may fail on the user's input, and reports each error once. */
  function attempt(work: (elapsed: number) => void, elapsed = 0): void {
    try {
      work(elapsed);
    } catch (error) {
      // A user's pattern that calls one of our stages cannot say ahead which parts that needs.
      const isNews = !(error instanceof MissingPart && error.part.awaited()) && String(error) !== lastError;
      if (isNews) {
        lastError = String(error);
        (inputs.options.onError ?? console.error)(error as Error);
      }
    }
    pace();
  }

  function show(draft = 1): void {
    const { scene, state, revision, fade } = picture;
    // Text that is made for the picture can still be read while its code loads, or if that fails.
    layer.style.backgroundColor =
      scene || entrance?.isGradual ? '' : (inputs.pattern?.options.background ?? '');
    if (!scene) return;
    pacer.share?.noteScene(scene);
    const { renderer } = inputs.options;
    const drawing = {
      renderer,
      pixelRatio: draft < 1 ? fullRatio() * draft : pacer.lower(fullRatio()),
      moving: scene.animated || scene.interactive || state === 'easing',
      running: pacer.running,
    };
    const style = { visibility: draft < 1 ? 'hidden' : '', ...fade?.style };
    display.show(inputs, { ...drawing, frame: scene.frame, revision, style });
    if (draft < 1) return;
    // A ghost is gone sooner than a WebGL context would pay for itself.
    if (fade?.ghost)
      ghostDisplay.show(inputs, {
        ...drawing,
        ...fade.ghost,
        renderer: renderer === 'svg' ? 'svg' : 'canvas',
      });
    else ghostDisplay.clear();
    entrance?.onDrawn(isInstant() || inputs.view.printing);
    entrance = undefined;
  }

  function present(work = catchUp as (elapsed: number) => void, elapsed = 0): void {
    const start = performance.now();
    clearTimeout(nextStep);
    nextStep = undefined;
    isOwed = false;
    attempt(work, elapsed);
    attempt(() => show());
    pacer.share?.charge(start);
  }

  function* firstSteps(): Work {
    yield* picture.rebuild(inputs);
    if (!picture.scene || inputs.options.renderer === 'svg') return;
    yield;
    flat(picture.scene.frame);
    for (const draft of DRAFTS) {
      yield;
      show(draft);
    }
  }

  /** Takes each step in a task of its own. `present` then catches up with whatever has changed meanwhile. */
  function takeSteps(steps: Work | undefined): void {
    nextStep = setTimeout(() => {
      if (!steps) return present();
      let rest: typeof steps | undefined;
      attempt(() => (rest = steps.next().done ? undefined : steps));
      takeSteps(rest);
    });
  }

  function presentInTime(): void {
    const { pattern, view } = inputs;
    if (!entrance?.isGradual || !pattern || view.printing) return present();
    attempt(() => {
      if (!awaitsParts(pattern) && !nextStep && hasSize()) takeSteps(firstSteps());
    });
  }

  function release(): void {
    isOwed = true;
    display.clear();
    ghostDisplay.clear();
  }

  function bytes(): number {
    const { width, height } = picture.scene ?? inputs.view;
    return width * height * fullRatio() ** 2 * 4;
  }

  function refresh(): void {
    const { pattern, view } = inputs;
    const isDue = view.onScreen || view.printing || distanceFromView(layer) <= 0;
    const canWait = !isDue && !!pattern && (hasSize() || !!picture.scene);
    unschedule?.();
    unschedule = undefined;
    if (canWait && (extras.awaited() || extras.code)) {
      isOwed = true;
      display.rest();
      if (entrance?.isGradual) attempt(() => awaitsParts(pattern));
      unschedule = extras.code?.schedule({
        layer,
        isOwed: () => isOwed,
        bytes,
        draw: presentInTime,
        release,
      });
      return pace();
    }
    if (!pattern) {
      picture.clear();
      release();
    }
    presentInTime();
  }

  function set(change: Partial<Inputs>): void {
    inputs = { ...inputs, ...change };
    refresh();
  }

  return {
    inputs: () => inputs,
    set,
    frame() {
      if (nextStep) present();
      else if (isOwed) attempt(catchUp);
      return picture.scene?.frame ?? null;
    },
    stop() {
      stopView();
      stopParts();
      set({ pattern: undefined });
    },
  };
}
