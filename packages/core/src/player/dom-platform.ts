import { loadedFeatures as features } from '../features/loaded.js';
import { loadFeature, loadListeners } from '../features/loader.js';
import { requireFeature } from '../features/require-feature.js';
import type { FeatureName } from '../features/table.js';
import { backdropStyle } from '../page/backdrop-style.js';
import { readPage } from '../page/read-page.js';
import { defer } from '../page/scheduler.js';
import { inSlices } from '../page/time-slices.js';
import { distanceFromView, watchView } from '../page/watch-view.js';
import { createDisplay } from './display.js';
import { createPacer } from './pacer.js';
import type { Platform, PlatformCallbacks } from './platform.js';

/** A player's platform in a browser, around its layer. `isPrinting` if the page has already announced a print. */
export function domPlatform(
  layer: HTMLElement,
  callbacks: PlatformCallbacks,
  isPrinting?: boolean,
): Platform {
  const { invalidate } = callbacks;
  const onChange = () => invalidate();
  const requested = new Set<FeatureName>();

  function load(name: FeatureName): boolean {
    requested.add(name);
    return !!loadFeature(name);
  }

  const [firstView, stopView] = watchView(
    layer,
    (next) => {
      view = next;
      invalidate();
    },
    isPrinting,
  );
  let view = firstView;
  loadListeners.add(onChange);

  return {
    features,
    load,
    isLoading: () => [...requested].some(loadFeature),

    view: () => view,
    isInWindow: () => distanceFromView(layer) <= 0,
    readPage: () => readPage(layer, onChange),
    watchText: () => requireFeature(features, 'text', 'avoid').watchText(layer, () => invalidate('text')),
    trackPointer: () =>
      load('pointer') ? undefined : features.pointer?.trackPointer(layer, () => invalidate('pointer')),

    display: createDisplay(layer, { features, load }, onChange),
    outgoingDisplay: createDisplay(layer, { features, load }, onChange),
    showBackdrop: (options) => Object.assign(layer.style, backdropStyle(options)),

    pacer: createPacer(layer, { features, load }, callbacks),
    defer: (task) => defer({ ...task, element: layer }),
    inTasks(work) {
      const aborter = new AbortController();
      inSlices(work, aborter.signal, 0).catch((error: unknown) => {
        if (!aborter.signal.aborted) throw error;
      });
      return () => aborter.abort();
    },
    stop() {
      stopView();
      loadListeners.delete(onChange);
    },
  };
}
