import { checkPattern, type Pattern } from '../engine/pattern.js';
import { MESH, NONE, PAINT, STAGES, stageToRedo } from '../engine/scene.js';
import { loadedFeatures, loadFailures } from '../features/loaded.js';
import { loadFeature } from '../features/loader.js';
import { requireFeature } from '../features/require-feature.js';
import { copyFrame } from '../frame/frame.js';
import { randomSeed } from '../mesh/noise.js';
import { reject } from '../options/reject.js';
import { seconds } from '../options/rules.js';
import { createController, type Entrance } from './controller.js';
import { domPlatform } from './dom-platform.js';
import { addLayer } from './layer.js';
import { resolvePlayerOptions, type PlayerOptions } from './player-options.js';
import type { Status } from './status.js';
import type { Player } from './player.js';

/** A component of the kit's, which gives the player an element of its own. */
export interface Owner extends Entrance {
  /** The element around that one, which the user styles. */
  box?: HTMLElement;
  /** Whether the page has already announced that it is about to be printed. */
  isPrinting?: boolean;
  /** Told whether the player is now cleared, each time that it is given a pattern or cleared. */
  onCleared?(cleared: boolean): void;
  onStatus?(status: Status): void;
}

/** `mount`, without the features that it carries. It checks what it is given, and passes that to a controller. */
export function createPlayer(
  element: HTMLElement,
  pattern: Pattern,
  options?: PlayerOptions,
  owner: Owner = {},
): Player {
  if (!element?.ownerDocument) reject('element', element, 'a DOM element');
  let given = checkPattern(pattern);
  /** Stands in for a `null` seed, and for any after `regenerate`. */
  let drawnSeed: string | undefined;
  let lastStage = MESH;
  let wasReady = false;
  let destroyed = false;

  const firstOptions = resolvePlayerOptions(options);
  const [layer, removeLayer] = addLayer(element, owner.box);
  const { inputs, set, frame, stop } = createController(
    (callbacks) => domPlatform(layer, callbacks, owner.isPrinting),
    firstOptions,
    onStatus,
    owner,
  );

  function onStatus(status: Status): void {
    if (destroyed) return;
    owner.onStatus?.(status);
    if (status !== 'ready' || wasReady) return;
    wasReady = true;
    // Not before `mount` has returned, as the callback may well use the player.
    queueMicrotask(() => destroyed || inputs().options.onReady?.());
  }

  function seeded() {
    if (given.options.seed === null) drawnSeed ??= randomSeed();
    return { ...given, options: { ...given.options, seed: drawnSeed ?? given.options.seed } };
  }

  function show(options = inputs().options): void {
    if (destroyed) return;
    const before = inputs();
    const next = seeded();
    const repaints = (['renderer', 'maxPixelRatio', 'time'] as const).some(
      (name) => options[name] !== before.options[name],
    );
    lastStage = Math.max(repaints ? PAINT : NONE, before.pattern ? stageToRedo(before.pattern, next) : MESH);
    owner.onCleared?.(false);
    const played = options.stopAfter === before.options.stopAfter ? before.played : 0;
    set({ pattern: next, options, time: options.time ?? before.time, played });
  }

  const picture = () =>
    frame() ??
    reject('frame', null, 'a picture to export: wait for `onReady`, and check that the element has a size');

  // What failed to load is asked for again. A browser may remember the failure, and refuse at once.
  loadFailures.clear();
  show();

  return {
    update(nextPattern, nextOptions) {
      const checked = checkPattern(nextPattern);
      const merged = resolvePlayerOptions({ ...inputs().options, ...nextOptions });
      if (checked.options.seed !== given.options.seed) drawnSeed = undefined;
      given = checked;
      show(merged);
    },
    get lastUpdate() {
      return STAGES[lastStage];
    },
    regenerate() {
      drawnSeed = randomSeed();
      show();
    },
    clear() {
      owner.onCleared?.(true);
      set({ pattern: undefined });
    },
    play: () => set({ options: { ...inputs().options, paused: false }, played: 0 }),
    pause: () => set({ options: { ...inputs().options, paused: true } }),
    seek: (time) => set({ time: seconds()(time, 'time') }),
    get frame() {
      return frame();
    },
    get options() {
      return { ...seeded().options, ...inputs().options };
    },
    toSvg: () => requireFeature(loadedFeatures, 'svg', 'renderer').svgDocument(picture(), loadedFeatures),
    async toBlob(blobOptions) {
      // Copied now, because the picture moves on while the encoder loads.
      const copy = copyFrame(picture());
      loadFailures.delete('encoder');
      await loadFeature('encoder');
      return requireFeature(loadedFeatures, 'encoder', 'type').toBlob(copy, blobOptions);
    },
    destroy() {
      if (destroyed) return;
      destroyed = true;
      stop();
      removeLayer();
    },
  };
}
