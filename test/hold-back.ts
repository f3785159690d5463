import { onTestFinished } from 'vitest';
import { addFeatures, loadedFeatures, loadFailures } from '../packages/core/src/features/loaded.js';
import { loadFeature } from '../packages/core/src/features/loader.js';
import { FEATURES } from '../packages/core/src/features/table.js';

/** Removes a feature, as on a new page. Returns a function that ends its download, or fails it with an error. */
export function holdBack(name) {
  const { load } = FEATURES[name];
  const before = loadedFeatures[name];
  const gate = Promise.withResolvers();
  delete loadedFeatures[name];
  FEATURES[name].load = () => gate.promise.then(load);
  onTestFinished(async () => {
    gate.resolve();
    await loadFeature(name);
    FEATURES[name].load = load;
    loadFailures.delete(name);
    addFeatures({ [name]: before });
  });
  return async (failure) => {
    if (failure) gate.reject(failure);
    else gate.resolve();
    await loadFeature(name);
    await new Promise((resolve) => setTimeout(resolve));
  };
}
