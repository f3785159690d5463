import { vi } from 'vitest';
import { checkPattern } from '../packages/core/src/engine/pattern.js';
import { RENDER_FEATURES } from '../packages/core/src/features/render-features.js';
import { createController } from '../packages/core/src/player/controller.js';
import * as transition from '../packages/core/src/player/morph.js';
import { resolvePlayerOptions } from '../packages/core/src/player/player-options.js';

const VIEW = {
  width: 120,
  height: 80,
  pixelRatio: 1,
  zoom: 1,
  onScreen: true,
  paused: false,
  reducedMotion: false,
};
const EVERY_FEATURE = { ...RENDER_FEATURES, transition };

/** A player's controller on a platform with no DOM, whose view, downloads, tasks and frames the test drives. */
export function fakePlayer(pattern, { options, entrance, view: firstView, features = {} } = {}) {
  let view = { ...VIEW, ...firstView };
  let callbacks;
  let work;
  let deferred;
  const requested = new Set();
  const failed = new Set();
  /** What the display has been given to show, hidden drafts aside. */
  const shown = [];
  const [onError, onStatus] = [vi.fn(), vi.fn()];
  const isOnItsWay = (name) => name in EVERY_FEATURE && !features[name] && !failed.has(name);

  const pacer = {
    state: 'stopped',
    update: (wantsFrames) => (pacer.state = wantsFrames ? 'running' : 'stopped'),
    lower: (ratio) => ratio,
    isHeld: () => false,
    charge() {},
  };
  const displayOf = (list) => ({
    show: (_, { frame, style }) => style.visibility === 'hidden' || list.push(structuredClone(frame)),
    rest() {},
    clear: () => list.splice(0),
  });
  const platform = {
    features,
    load: (name) => requested.add(name) && isOnItsWay(name),
    isLoading: () => [...requested].some(isOnItsWay),
    view: () => view,
    isInWindow: () => view.onScreen,
    readPage: () => ({ page: {}, isStale: () => false, stop() {} }),
    trackPointer() {},
    display: displayOf(shown),
    outgoingDisplay: displayOf([]),
    showBackdrop: vi.fn(),
    pacer,
    defer(task) {
      deferred = task;
      return () => (deferred = undefined);
    },
    inTasks(steps) {
      work = steps;
      return () => (work = undefined);
    },
    stop() {},
  };

  function connect(given) {
    callbacks = given;
    return platform;
  }
  const controller = createController(
    connect,
    resolvePlayerOptions({ onError, ...options }),
    onStatus,
    entrance,
  );
  const show = (next) => controller.set({ pattern: next && checkPattern(next) });
  show(pattern);

  return {
    ...controller,
    show,
    shown,
    platform,
    requested,
    onError,
    statuses: () => onStatus.mock.calls.flat(),
    deferred: () => deferred,
    setView(change) {
      view = { ...view, ...change };
      callbacks.invalidate();
    },
    /** Ends the download of a feature. */
    arrive(name, fails = false) {
      if (fails) failed.add(name);
      else features[name] = EVERY_FEATURE[name];
      callbacks.invalidate();
    },
    runTasks(count = 20) {
      for (let task = 0; task < count; task++) work?.next();
    },
    /** Runs frames at `rate` a second for as long as the player asks for them. */
    runFrames(seconds, rate = 50) {
      for (let frame = 0; frame < Math.round(seconds * rate) && pacer.state === 'running'; frame++) {
        callbacks.tick(1 / rate);
        callbacks.drawFrame(1 / rate);
      }
    },
  };
}
