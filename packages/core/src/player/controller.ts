import { MissingFeature } from '../features/require-feature.js';
import type { Frame } from '../frame/frame.js';
import { isCalm } from '../loop/playback-options.js';
import type { Stop } from '../page/listen.js';
import { canvasRatio } from '../page/watch-view.js';
import { createReporter } from '../shared/reporter.js';
import { finish, type Work } from '../shared/work.js';
import { clockRuns, introPlays, runClock, type Inputs } from './inputs.js';
import { loadFeatures } from './load-features.js';
import { createPicture } from './picture.js';
import type { Invalidate, Platform, PlatformCallbacks } from './platform.js';
import type { ResolvedPlayerOptions } from './player-options.js';
import { createStatus, type Status } from './status.js';

/**
 * How what is on screen stands to the inputs. In 'loading' and 'failed' the last good picture stays, and goes on moving.
 * - 'empty': there is no pattern, or the element has no size.
 * - 'deferred': the element is out of view, and is drawn when the page has time.
 * - 'loading': it waits for code, for the page's text or for a cross-fade to end.
 * - 'entering': the first picture is being made, one step in each task.
 * - 'drawn': it shows what the inputs ask for.
 * - 'failed': the inputs could not be drawn, and that has been reported.
 */
export type State = 'empty' | 'deferred' | 'loading' | 'entering' | 'drawn' | 'failed';

export interface Controller {
  state(): State;
  inputs(): Inputs;
  /** Changes the inputs, and brings the screen in line with them. */
  set(change: Partial<Omit<Inputs, 'view'>>): void;
  frame(): Frame | null;
  stop: Stop;
}

/** How a first picture comes on screen, for a component that may show a placeholder until then. */
export interface Entrance {
  /** Whether it may take its time: it is then made in several tasks, and starts cheap if it moves. */
  isGradual?: boolean;
  /** `isInstant` if the visitor asks for less motion, or cannot see it. Returns the end of any fade that it starts. */
  onDrawn?(isInstant: boolean): Promise<unknown> | undefined;
}

/**
 * Code is several times slower until the engine has seen it run. So a gradual first picture has hidden drafts, at these
 * shares of its pixel ratio. The first only sets up the surface.
 */
const DRAFTS = [0, 0.1, 0.4];

/** Owns a player's inputs, and decides when the picture is worked out from them and when it is displayed. */
export function createController(
  connect: (callbacks: PlatformCallbacks) => Platform,
  options: ResolvedPlayerOptions,
  onStatus: (status: Status) => void,
  /** Until the first picture is shown. */
  entrance?: Entrance,
): Controller {
  const invalidate: Invalidate = (cause) => {
    if (cause === 'text' || (cause === 'pointer' && !pacer.isHeld(inputs.options))) picture.unsettle();
    if (cause === 'pointer') pace();
    else set({});
  };
  const platform = connect({ invalidate, tick, drawFrame: (elapsed) => present(() => advance(elapsed)) });
  const { display, outgoingDisplay, pacer } = platform;
  const picture = createPicture(platform);
  const errors = createReporter(() => inputs.options.onError);
  const status = createStatus(onStatus);

  let state: State = 'empty';
  let inputs: Inputs = { options, time: 0, played: 0, view: platform.view() };
  /** These end the scheduler's hold on a picture out of view, and the tasks of 'entering'. */
  let stopDeferring: Stop | undefined;
  let stopEntering: Stop | undefined;

  const fullRatio = () => canvasRatio(inputs.view, inputs.options.maxPixelRatio);
  const hasSize = () => inputs.view.width >= 1 && inputs.view.height >= 1;
  const isEasing = () => picture.state === 'easing' || picture.state === 'morphing';

  function goTo(next: State): void {
    if (state === 'entering') stopEntering?.();
    state = next;
  }

  /** Whether an intro is playing that cannot be finished, and would leave the picture in pieces. A clock that the user drives is left alone. */
  function isIntroStuck(): boolean {
    const { options, view, played } = inputs;
    const isStopped =
      isCalm(inputs) || view.printing || pacer.isHeld(options) || played >= (options.stopAfter ?? Infinity);
    return isStopped && options.time === undefined && introPlays(inputs, picture.scene);
  }

  function tick(delta: number): void {
    if (!clockRuns(inputs, picture.scene)) return;
    inputs = runClock(inputs, delta);
    // It has reached `stopAfter` or the end of an intro, perhaps in a frame that the governor leaves out.
    if (!clockRuns(inputs, picture.scene) || isIntroStuck()) invalidate();
  }

  /** Wakes the frame loop, or lets it sleep. */
  function pace(): void {
    const { scene } = picture;
    const moves = isEasing() || (picture.state === 'settled' && clockRuns(inputs, scene));
    const wantsFrames = !!scene && moves && inputs.view.onScreen && hasSize() && state !== 'entering';
    pacer.update(wantsFrames, inputs.options, !!entrance?.isGradual && !scene?.intro);
  }

  function advance(elapsed: number): void {
    if (picture.advance(inputs, elapsed)) catchUp();
  }

  /** Brings the picture in line with the inputs. A running clock may be left ahead of it, unless `time` has been set. */
  function catchUp(timeWasSet = false): void {
    if (!inputs.pattern || !hasSize()) return goTo('empty');
    goTo(finish(picture.rebuild(inputs)) ? 'drawn' : 'loading');
    const skips = isIntroStuck();
    if (skips) inputs = { ...inputs, time: picture.scene?.intro?.duration ?? 0 };
    pace();
    const lags = picture.time !== inputs.time && (timeWasSet || skips || pacer.state !== 'running');
    if (lags || picture.isCalm !== isCalm(inputs) || (isEasing() && picture.isInstant(inputs))) advance(0);
    if (picture.state === 'halted') goTo('failed');
    if (state === 'drawn') errors.reset();
  }

  /** Runs work that may fail on the user's input. */
  function attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      // A user's pattern that calls one of our stages cannot say ahead which features that needs.
      const isLoading = error instanceof MissingFeature && platform.load(error.feature);
      goTo(isLoading ? 'loading' : 'failed');
      if (!isLoading) errors.report(error);
    }
    pace();
  }

  function show(draft = 1): void {
    const { scene, revision, fade } = picture;
    const { pattern, options, view } = inputs;
    if (!scene) return platform.showBackdrop((!entrance?.isGradual && pattern?.options) || {});
    const { renderer } = options;
    const drawing = {
      renderer,
      pixelRatio: draft < 1 ? fullRatio() * draft : pacer.lower(fullRatio()),
      moving: scene.animated || scene.interactive || isEasing() || introPlays(inputs, scene),
      running: pacer.state === 'running',
    };
    const style = { visibility: draft < 1 ? 'hidden' : '', ...fade?.style };
    platform.showBackdrop({});
    display.show(inputs, { ...drawing, frame: fade?.frame ?? scene.frame, revision, style });
    if (draft < 1) return;
    // The outgoing frame is drawn on a 2D canvas: the fade is too short to justify a WebGL context.
    if (fade?.outgoing)
      outgoingDisplay.show(inputs, {
        ...drawing,
        ...fade.outgoing,
        renderer: renderer === 'svg' ? 'svg' : 'canvas',
      });
    else outgoingDisplay.clear();
    const fadeIn = entrance?.onDrawn?.(picture.isInstant(inputs) || view.printing);
    if (fadeIn) void status.waitFor(fadeIn);
    entrance = undefined;
  }

  /** Changes the picture, and shows it. */
  function present(change: () => void = catchUp): void {
    const start = performance.now();
    attempt(change);
    attempt(show);
    pacer.charge(start, picture.scene);
    updateStatus();
  }

  function updateStatus(): void {
    // Easing that the pointer or the text has set off leaves a picture ready, but delays the first 'ready'.
    const isAtRest = clockRuns(inputs, picture.scene) || !(isEasing() || platform.isLoading());
    const isComingIn = inputs.options.time === undefined && introPlays(inputs, picture.scene);
    if (state === 'failed') status.set('error');
    else if (state !== 'drawn' || picture.state === 'morphing') status.set('loading');
    else if (isAtRest && !isComingIn) status.set('ready');
  }

  function* enter(): Work {
    try {
      // It may have to wait for the page's text, whose arrival starts this again.
      if (!(yield* picture.rebuild(inputs))) return goTo('loading');
      if (picture.scene && inputs.options.renderer !== 'svg') {
        yield;
        platform.features.landscape?.flatten(picture.scene.frame);
        for (const draft of DRAFTS) {
          yield;
          show(draft);
        }
      }
    } catch {
      // The last step meets the error again and reports it. That also catches up with any change meanwhile.
    }
    yield;
    present();
  }

  /** Draws at once, or starts a gradual first picture. */
  function draw(timeWasSet = false): void {
    const { pattern, view } = inputs;
    if (!entrance?.isGradual || !pattern || view.printing || !hasSize()) {
      present(() => catchUp(timeWasSet));
    } else if (loadFeatures(platform, inputs)) {
      goTo('loading');
    } else if (state !== 'entering') {
      goTo('entering');
      stopEntering = platform.inTasks(enter());
    }
  }

  function clearDisplays(): void {
    display.clear();
    outgoingDisplay.clear();
  }

  function defer(): void {
    goTo('deferred');
    display.rest();
    if (entrance?.isGradual) loadFeatures(platform, inputs);
    stopDeferring = platform.defer({
      isStale: () => state === 'deferred',
      run: () => draw(),
      bytes() {
        const { width, height } = picture.scene ?? inputs.view;
        return width * height * fullRatio() ** 2 * 4;
      },
      release() {
        goTo('deferred');
        clearDisplays();
      },
    });
    pace();
  }

  function set(change: Partial<Inputs>): void {
    const timeWasSet = (change.time ?? inputs.time) !== inputs.time;
    inputs = { ...inputs, ...change, view: platform.view() };
    const { pattern, view } = inputs;
    stopDeferring?.();
    stopDeferring = undefined;
    if (!pattern) {
      picture.clear();
      clearDisplays();
    }
    const canWait = pattern && (hasSize() || picture.scene) && !view.onScreen && !view.printing;
    if (canWait && !platform.isInWindow()) defer();
    else draw(timeWasSet);
  }

  return {
    state: () => state,
    inputs: () => inputs,
    set,
    frame() {
      if (state === 'entering') present();
      else if (state === 'deferred') {
        attempt(catchUp);
        // The frame is up to date now, but the surface is not.
        goTo('deferred');
      }
      return picture.scene ? (picture.fade?.frame ?? picture.scene.frame) : null;
    },
    stop() {
      platform.stop();
      set({ pattern: undefined });
    },
  };
}
