import { COLOR, MESH, NONE, sceneInSteps, stageToRedo, type Scene } from '../engine/scene.js';
import { finish, type Work } from '../shared/work.js';
import { followText } from '../page/follow-text.js';
import { readPage, type PageReading } from '../page/read-page.js';
import { awaitsParts } from './awaits-parts.js';
import { extras } from './extras-part.js';
import { clockRuns, type Inputs } from './inputs.js';
import type { Fade, Morph } from './morph.js';
import type { PointerTracker } from './track-pointer.js';

/** What to draw. It is worked out from the inputs, the page and the pointer, and knows nothing of surfaces. */
interface Picture {
  scene?: Scene;
  /**
   * 'easing' while the pointer, an effect or a morph is on its way. 'halted' once the scene has
   * thrown, which it would go on to do on every frame.
   */
  state: 'settled' | 'easing' | 'halted';
  /** The time that the frame is of. */
  time: number;
  /** Goes up whenever the frame looks different. */
  revision: number;
  fade?: Fade;
  /** Redoes the stages that are out of date. Returns whether the scene now is what the inputs ask for. It may be left unfinished. */
  rebuild(inputs: Inputs): Work<boolean>;
  /** Works out the frame for the inputs' time, `elapsed` seconds after the last. */
  advance(inputs: Inputs, elapsed: number): void;
  clear(): void;
}

interface Callbacks {
  /** The page may have changed. */
  refresh(): void;
  /** `state` may have changed. */
  pace(): void;
  /** Whether changes are to happen at once, with no easing. */
  isInstant(): boolean;
  /** Whether the picture is held still, so that not even the pointer moves it. */
  isHeld(): boolean;
}

/** Seconds in which triangles that move by themselves glide to where a new size puts them. */
const RESIZE_GLIDE = 0.5;

const glides = ({ frame, animated, pattern }: Scene) =>
  frame.overlapping && animated && !pattern.traits?.anchored;

export function createPicture(
  layer: HTMLElement,
  { refresh, pace, isInstant, isHeld }: Callbacks,
): Readonly<Picture> {
  /** What the page said when the colors were worked out, and when the paint was, if that was later. */
  const readings: PageReading[] = [];
  /** The earliest stage that is out of date. It stays so until a build succeeds. */
  let stage = MESH;
  let morph: Morph | undefined;
  let tracker: PointerTracker | undefined;

  const text = followText(layer, () => {
    if (picture.state === 'settled') picture.state = 'easing';
    refresh();
  });

  function onPointer(): void {
    if (picture.state === 'settled' && !isHeld()) picture.state = 'easing';
    pace();
  }

  /** Follows the pointer while the scene has a use for it, from when the code for that is there. */
  function followPointer(): void {
    if (picture.scene?.interactive) {
      tracker ??= extras.request()?.trackPointer(layer, onPointer);
    } else {
      tracker?.stop();
      tracker = undefined;
    }
  }

  function draw(scene: Scene, time: number, seconds: number): void {
    const elapsed = isInstant() ? Infinity : seconds;
    const following = tracker?.ease(elapsed);
    const easing = scene.draw(time, tracker?.pointer, elapsed);
    const morphing = morph?.blend(scene, elapsed);
    picture.scene = scene;
    picture.state = following || easing || morphing ? 'easing' : 'settled';
    picture.time = time;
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
    const from = isInstant() || pageChanged ? undefined : scene;
    const glide = from && glides(from) && clockRuns(inputs, from) ? RESIZE_GLIDE : 0;
    const seconds = resized ? glide : from ? options.transition : 0;
    if (awaitsParts(pattern)) return false;
    if (seconds && !resized && (extras.awaited() || morph?.hurry())) return false;
    // Much text takes some tasks to measure. Only a user's pattern has to be built to tell whether it needs that.
    const { avoid } = pattern.options;
    if (pattern.traits && avoid && !text.measure(avoid.elements).text) return false;
    stage = redo;
    const reading = readPage(layer, refresh);
    for (const old of readings.splice(stage < COLOR ? 1 : 0, 2, reading)) old.stop();
    const page = { ...reading.page, makeWay: text.makeWay };
    const next = yield* sceneInSteps(pattern, view, page, scene, stage);
    if (!text.isReady()) return false;
    yield;

    if (seconds) morph ??= extras.code?.createMorph();
    if (from && seconds && morph) {
      next.draw(time, tracker?.pointer, 0);
      morph.start(from, next, seconds);
    } else {
      morph?.stop();
    }
    draw(next, time, 0);
    stage = NONE;
    // A morph starts from what is on screen already.
    if (resized || !(seconds && morph)) picture.revision++;
    if (options.transition || glides(next)) extras.request();
    return true;
  }

  const picture: Picture = {
    state: 'settled',
    time: 0,
    revision: 0,

    *rebuild(inputs) {
      const isBuilt = yield* rebuild(inputs);
      followPointer();
      return isBuilt;
    },

    advance(inputs, elapsed) {
      if (!picture.scene) return;
      const changeWaits = morph?.state === 'hurrying';
      // It stays so if drawing throws.
      picture.state = 'halted';
      draw(picture.scene, inputs.time, elapsed);
      picture.revision++;
      if (changeWaits && morph?.state === 'idle') finish(picture.rebuild(inputs));
    },

    clear() {
      for (const old of readings.splice(0)) old.stop();
      text.stop();
      morph?.stop();
      picture.scene = undefined;
      followPointer();
    },
  };
  return picture;
}
