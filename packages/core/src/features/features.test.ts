import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BACKDROP, EFFECT_SAMPLES } from '../../../../test/effects.js';
import { errorOf } from '../../../../test/frames.js';
import { checkPattern } from '../engine/pattern.js';
import { buildScene } from '../engine/scene.js';
import * as kit from '../index.js';
import { presets } from '../presets.js';
import { loadedFeatures, loadFailures } from './loaded.js';
import { loadFeature } from './loader.js';
import { RENDER_FEATURES } from './render-features.js';
import { requireFeature } from './require-feature.js';
import { FEATURES, featuresUsedBy, isOptional } from './table.js';

/** Replaces the download of a feature that `render` does not carry. */
function mockDownload(load) {
  onTestFinished(() => {
    delete loadedFeatures.crop;
    loadFailures.clear();
  });
  return vi.spyOn(FEATURES.crop, 'load').mockImplementation(load);
}

test('a feature is imported once, however often it is asked for', async () => {
  const load = mockDownload(async () => ({ answer: 1 }));
  await Promise.all([loadFeature('crop'), loadFeature('crop')]);
  expect([loadFeature('crop'), loadedFeatures.crop, load.mock.calls]).toEqual([
    undefined,
    { answer: 1 },
    [[]],
  ]);
});

test.each([
  ['rejects', () => Promise.reject(new Error('offline')), 'offline'],
  ['gives nothing, as after a handled vite:preloadError', async () => undefined, 'no module'],
])('an import that %s is an error with a cause, and can be tried again', async (_, download, message) => {
  const load = mockDownload(download);
  await loadFeature('crop');
  await loadFeature('crop');
  const error = errorOf(() => requireFeature(loadedFeatures, 'crop', 'grid'));
  expect([error.option, error.cause.message]).toEqual(['grid', expect.stringContaining(message)]);
  expect(load).toHaveBeenCalledOnce();

  load.mockResolvedValue({ answer: 1 });
  loadFailures.clear();
  await loadFeature('crop');
  expect(loadedFeatures.crop).toEqual({ answer: 1 });
});

/** The features without which a scene of this pattern cannot be built. */
function neededBy(pattern) {
  const features = {};
  for (;;) {
    try {
      buildScene(checkPattern(pattern), { width: 120, height: 80 }, { features });
      return Object.keys(features).sort();
    } catch (error) {
      if (!RENDER_FEATURES[error.feature]) throw error;
      features[error.feature] = RENDER_FEATURES[error.feature];
    }
  }
}

const namedFor = (options) =>
  featuresUsedBy(options)
    .filter((name) => !isOptional(name) && name !== 'text')
    .sort();

test("the table names just the features that a preset's scene needs", () => {
  for (const { name, pattern, options } of presets)
    expect(namedFor(options), name).toEqual(neededBy(kit[pattern](options)));
});

test('the table names just the features that any options need, before and after they are checked', () => {
  const choices = {
    ...Object.fromEntries(Object.entries(EFFECT_SAMPLES).map(([name, value]) => [name, [value]])),
    palette: ['Mint', '#0abab5', 'random', ['red', 'blue']],
    coloring: ['flow', 'spots', { mode: 'flow', speed: 1 }, { mode: 'axes', x: 'teal' }],
    grid: ['rectangle', 'poisson', 'hexagon', 'circle'],
    variance: [0.5, 1.5],
    scale: [1, 0.5, 'auto'],
    brand: ['teal'],
    scheme: ['dark'],
    avoid: [true],
    sheen: [true],
  };
  const arbitraries = Object.entries(choices).map(([name, values]) => [name, fc.constantFrom(...values)]);
  const some = fc
    .subarray(arbitraries, { maxLength: 4 })
    .chain((picked) => fc.record(Object.fromEntries(picked)));
  fc.assert(
    fc.property(some, ({ contrast, ...given }) => {
      const options = { ...BACKDROP, ...given, ...(contrast && { contrast: { against: '#888', ratio: 1 } }) };
      const pattern = kit.lowPoly(options);
      const needed = neededBy(pattern);
      expect([namedFor(options), namedFor(pattern.options)]).toEqual([needed, needed]);
    }),
  );
});
