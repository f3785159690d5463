import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../scripts/root.js';
import { firstVersion, usedFeatures } from './support/used-features.js';

const readme = readFileSync(join(root, 'README.md'), 'utf8');
const [chrome, firefox, safari] = /Chrome or Edge (\d+), Firefox (\d+) or Safari (\d+\.\d+)/
  .exec(readme)
  .slice(1)
  .map(Number);
const OLDEST = { chrome, chrome_android: chrome, edge: chrome, firefox, safari, safari_ios: safari };

/**
 * What the packages use although one of the oldest browsers lacks it. Before adding to this, guard the use.
 * If a visitor can tell the difference, describe it in docs/browsers.md.
 */
const GUARDED = [
  // Called only where they exist.
  /^api\.Element\.(checkVisibility|currentCSSZoom)$/,
  /^api\.Window\.(request|cancel)IdleCallback$/,
  /^api\.(Touch|TouchEvent|VideoEncoder)\b/,
  // Events that never come where the device or the browser has no such thing.
  /\.(touch\w+|wheel|contextrestored)_event$/,
  // Ignored where they are unknown.
  /\.(imageSmoothingQuality|scrollMargin)$/,
  /^css\.properties\.(content-visibility|forced-color-adjust|overflow-anchor|scrollbar-gutter)$/,
  // Each has a fallback: a fixed width, a prefix, or a plain color in the server's placeholder.
  /^css\.properties\.(contain-intrinsic-size|print-color-adjust|user-select|mask-(composite|image|mode))$/,
  /^css\.types\.(hypot|color\.\w+\.relative_syntax)$/,
];

/** Names of our own, and one of GLSL, that the search takes for a browser's. */
const NOT_USES = [
  'api.HTMLCanvasElement.paint_event',
  'css.properties.stroke-color',
  'css.selectors.paused',
  'css.types.abs',
];

test('what the packages use is in the oldest browsers that the README names, or is guarded', () => {
  const tooNew = [...usedFeatures()].filter(([feature]) =>
    Object.entries(OLDEST).some(([browser, version]) => firstVersion(feature, browser) > version),
  );
  const isKnown = (feature) => NOT_USES.includes(feature) || GUARDED.some((known) => known.test(feature));
  expect(tooNew.filter(([feature]) => !isKnown(feature))).toEqual([]);
  // One of each kind that the search has to find: a method, an option, an event and CSS in a string.
  expect(tooNew.map(([feature]) => feature)).toEqual(
    expect.arrayContaining([
      'api.Element.checkVisibility',
      'api.IntersectionObserver.scrollMargin',
      'api.HTMLCanvasElement.contextrestored_event',
      'css.properties.scrollbar-gutter',
    ]),
  );
});
