import { COLOR, MESH, NONE, sceneInSteps, stageToRedo, type Scene } from '../engine/scene.js';
import { isCalm } from '../loop/playback-options.js';
import type { PageReading } from '../page/read-page.js';
import type { TextWatch } from '../page/text/watch-text.js';
import type { PointerTracker } from '../page/track-pointer.js';
import type { Work } from '../shared/work.js';
import { clockRuns, type Inputs } from './inputs.js';
import { loadFeatures } from './load-features.js';
import type { Fade, Morph } from './morph.js';
import type { Platform } from './platform.js';

/** What to draw. It is worked out from the inputs, the page and the pointer, and knows nothing of surfaces. */
interface Picture {
  scene?: Scene;
  /**
   * 'easing' while the pointer or an effect is on its way, and 'morphing' during a transition. 'halted' once the
   * scene has thrown, which it would go on to do on every frame.
   */
  state: 'settled' | 'easing' | 'morphing' | 'halted';
  /** The time that the frame is of, and whether the visitor had asked for less motion. */
  time: number;
  isCalm: boolean;
  /** Goes up whenever the frame looks different. */
  revision: number;
  fade?: Fade;
  /** Redoes the stages that are out of date. Returns whether the scene now is what the inputs ask for. It may be left unfinished. */
  rebuild(inputs: Inputs): Work<boolean>;
  /** Works out the frame for the inputs' time, `elapsed` seconds after the last. Returns whether a change that waited can now be built. */
  advance(inputs: Inputs, elapsed: number): boolean;
  /** Asks for another frame, as the pointer or the text has moved. */
  unsettle(): void;
  /** Whether changes are to happen at once, with no easing. */
  isInstant(inputs: Inputs): boolean;
  clear(): void;
}

/** Seconds in which triangles that move by themselves glide to where a new size puts them. */
const RESIZE_GLIDE = 0.5;

const glides = ({ frame, animated, pattern }: Scene) =>
  frame.overlapping && animated && !pattern.traits?.anchored;

export function createPicture(platform: Platform): Readonly<Picture> {
  const { features, pacer } = platform;
  /** The page's colors as the color stage read them, and as the paint stage did, if that was later. */
  const readings: PageReading[] = [];
  /** The earliest stage that is out of date. It stays so until a build succeeds. */
  let stage = MESH;
  let morph: Morph | undefined;
  let tracker: PointerTracker | undefined;
  let text: TextWatch | undefined;

  /** Measures the text and `elements`, at once if there is not much of it. */
  function measureText(elements: string | undefined): TextWatch {
    text ??= platform.watchText();
    text.catchUp(elements);
    return text;
  }

  function stopText(): void {
    text?.stop();
    text = undefined;
  }

  /** Follows the pointer while the scene has a use for it. */
  function followPointer(): void {
    if (picture.scene?.interactive) {
      tracker ??= platform.trackPointer();
    } else {
      tracker?.stop();
      tracker = undefined;
    }
  }

  function draw(scene: Scene, inputs: Inputs, seconds: number): void {
    const elapsed = picture.isInstant(inputs) ? Infinity : seconds;
    const following = tracker?.ease(elapsed);
    const easing = scene.draw(inputs.time, tracker?.pointer, elapsed, isCalm(inputs));
    const morphing = morph?.blend(scene, elapsed);
    picture.scene = scene;
    picture.state = morphing ? 'morphing' : following || easing ? 'easing' : 'settled';
    picture.time = inputs.time;
    picture.isCalm = isCalm(inputs);
    picture.fade = morph?.fade();
  }

  function* rebuild(inputs: Inputs): Work<boolean> {
    const { pattern, options, time, view } = inputs;
    const { scene } = picture;
    if (!pattern) return true;
    const resized = scene?.width !== view.width || scene.height !== view.height;
    const pageChanged = readings.some((reading) => reading.isStale());
    const redo = resized
      ? MESH
      : Math.max(stage, pageChanged ? COLOR : NONE, stageToRedo(scene.pattern, pattern));
    if (!redo) return true;

    // The text takes a new theme at once, and would be lost on a picture that lagged behind.
    const from = picture.isInstant(inputs) || pageChanged ? undefined : scene;
    const glide = from && glides(from) && clockRuns(inputs, from) ? RESIZE_GLIDE : 0;
    // New words come with a new box, at once or a moment later.
    const reshapes =
      pattern.traits?.reshape && from && (picture.fade?.frame ?? stageToRedo(from.pattern, pattern) === MESH);
    const seconds = resized && !reshapes ? glide : from ? options.transition : 0;
    if (loadFeatures(platform, inputs)) return false;
    if (seconds && !resized && (platform.load('transition') || morph?.hurry())) return false;
    // Much text takes some tasks to measure. Only a user's pattern has to be built to tell whether it needs that.
    const { avoid } = pattern.options;
    if (pattern.traits && avoid && !measureText(avoid.elements).text) return false;

    stage = redo;
    const reading = platform.readPage();
    for (const old of readings.splice(stage < COLOR ? 1 : 0, 2, reading)) old.stop();
    let usesText = false;
    function watchText(elements: string | undefined): TextWatch {
      usesText = true;
      return measureText(elements);
    }
    const next = yield* sceneInSteps(pattern, view, { ...reading.page, watchText, features }, scene, stage);
    if (!usesText) stopText();
    if (text && !text.text) return false;
    yield;

    if (seconds) morph ??= features.transition?.createMorph();
    if (from && seconds && morph) {
      next.draw(time, tracker?.pointer, 0);
      morph.start(from, next, seconds);
    } else {
      morph?.stop();
    }
    draw(next, inputs, 0);
    stage = NONE;
    // A morph starts from what is on screen already.
    if (resized || !(seconds && morph)) picture.revision++;
    if (glides(next)) platform.load('transition');
    return true;
  }

  const picture: Picture = {
    state: 'settled',
    time: 0,
    isCalm: false,
    revision: 0,

    *rebuild(inputs) {
      const isBuilt = yield* rebuild(inputs);
      followPointer();
      return isBuilt;
    },

    advance(inputs, elapsed) {
      if (!picture.scene) return false;
      const changeWaits = morph?.state === 'hurrying';
      // It stays so if drawing throws.
      picture.state = 'halted';
      draw(picture.scene, inputs, elapsed);
      picture.revision++;
      return changeWaits && morph?.state === 'idle';
    },

    unsettle() {
      if (picture.state === 'settled') picture.state = 'easing';
    },

    isInstant: (inputs) =>
      isCalm(inputs) || !inputs.view.onScreen || pacer.state === 'concealed' || pacer.isHeld(inputs.options),

    clear() {
      for (const old of readings.splice(0)) old.stop();
      stopText();
      morph?.stop();
      picture.scene = undefined;
      followPointer();
    },
  };
  return picture;
}
