// Times the server's HTML for a hero, which is mostly its placeholder, on the built packages.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../scripts/root.js';

const WARM_UPS = 60;
const REPEATS = 101;

/** The costliest placeholder: one for each theme, with a brand that only the browser knows. */
const THEMED = /** @type {const} */ ({ brand: 'var(--primary)', scheme: 'auto' });

/** @param {string} path */
const built = (path) => import(pathToFileURL(join(root, 'dist', path)).href);

/** @returns {Promise<import('./measure.js').Table>} */
export async function server() {
  // React chooses its build when it is first imported.
  process.env.NODE_ENV = 'production';
  const { createElement } = await import('react');
  const { renderToString } = await import('react-dom/server');
  /** @type {typeof import('@triangle-kit/react')} */
  const { TriangleBackground, TriangleTerrain } = await built('react/esm/index.js');
  /** @type {typeof import('@triangle-kit/core/presets')} */
  const { alpenglow, amethyst, nebula, silk } = await built('core/esm/presets.js');

  const heroes = Object.entries({
    '`TriangleBackground` with no props': createElement(TriangleBackground),
    '`amethyst`, themed': createElement(TriangleBackground, { ...amethyst, ...THEMED }),
    '`silk`, themed': createElement(TriangleBackground, { ...silk, ...THEMED }),
    '`alpenglow`, themed': createElement(TriangleTerrain, { ...alpenglow, ...THEMED }),
    '`nebula`, themed': createElement(TriangleBackground, { ...nebula, ...THEMED }),
  }).map(([name, element]) => ({ name, element, times: /** @type {number[]} */ ([]) }));

  for (let run = -WARM_UPS; run < REPEATS; run++) {
    for (const { element, times } of heroes) {
      const start = performance.now();
      renderToString(element);
      if (run >= 0) times.push(performance.now() - start);
    }
  }

  const medians = heroes.map(({ times }) => times.sort((a, b) => a - b)[REPEATS >> 1]);
  return [
    [`\`renderToString\`, Node ${process.versions.node}`, 'time', 'multiple of the first', 'HTML'],
    ...heroes.map(({ name, element }, i) => [
      name,
      `${medians[i].toFixed(1)} ms`,
      (medians[i] / medians[0]).toFixed(1),
      `${(renderToString(element).length / 1000).toFixed(1)} kB`,
    ]),
  ];
}
