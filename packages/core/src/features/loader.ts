import { addFeatures, loadedFeatures, loadFailures } from './loaded.js';
import { FEATURES, type FeatureName } from './table.js';

const downloads = /* @__PURE__ */ new Map<FeatureName, Promise<void>>();

/** Called whenever a feature has arrived or failed. */
export const loadListeners = /* @__PURE__ */ new Set<() => void>();

/** Waits for an `import()`. Vite gives `undefined` for a failure whose `vite:preloadError` the page has handled. */
export async function imported<Module>(download: Promise<Module>): Promise<Module> {
  const module = await download;
  if (!module) throw new Error('The import gave no module.');
  return module;
}

async function download(name: FeatureName): Promise<void> {
  try {
    addFeatures({ [name]: await imported<object>(FEATURES[name].load()) });
  } catch (cause) {
    loadFailures.set(name, cause);
  }
  downloads.delete(name);
  // A microtask for each, so that one that throws cannot hold up the rest.
  for (const listener of loadListeners) queueMicrotask(listener);
}

/**
 * Starts to load a feature. Returns a promise that resolves when it has arrived or failed, or nothing if it has done so
 * already. A failure is not tried again until `loadFailures` is cleared.
 */
export function loadFeature(name: FeatureName): Promise<void> | undefined {
  if (loadedFeatures[name] || loadFailures.has(name)) return undefined;
  if (!downloads.has(name)) downloads.set(name, download(name));
  return downloads.get(name);
}
