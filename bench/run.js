// Runs the benchmark suites (all, or those named) on the built packages in one Chromium, and prints Markdown tables.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { build } from 'vite';
import { chromiumOptions } from '../scripts/find-browser.js';
import { markdownTable } from '../scripts/markdown-table.js';
import { root } from '../scripts/root.js';
import { lighthouse, load } from './load/suites.js';
import { openPage, outDir } from './open-page.js';
import { PAGE_SUITES } from './pages.js';
import { png } from './png.js';
import { server } from './server.js';

const PHOTOS = [
  'astronaut.png',
  'coffee.png',
  'chelsea.png',
  'rocket.jpg',
  'camera.png',
  'motorcycle_left.png',
];
const photoFolder = process.env.PHOTOS;
const named = process.argv.slice(2);
const suites = named.length
  ? named
  : [
      'stills',
      'frames',
      'looks',
      'terrainFrames',
      'networkFrames',
      'avoidFrames',
      'sheenFrames',
      'shapeLoading',
      'shapeFrames',
      'shardFrames',
      'pageRate',
      'cards',
      'load',
      'lighthouse',
      'png',
      'server',
      'scaling',
      'leaks',
      'pasting',
      ...(photoFolder ? ['photoQuality', 'photoLoading'] : []),
    ];

await build({
  configFile: false,
  root,
  logLevel: 'error',
  resolve: {
    alias: {
      '@triangle-kit/core/internal': join(root, 'packages/core/dist/esm/internal.js'),
      '@triangle-kit/core': join(root, 'packages/core/dist/esm/index.js'),
      '@triangle-kit/react': join(root, 'packages/react/dist/esm/index.js'),
    },
  },
  build: {
    outDir,
    rolldownOptions: {
      input: ['bench/suites.ts', 'bench/scenes.tsx'],
      output: { entryFileNames: '[name].js' },
    },
  },
});

const browser = await chromium.launch(chromiumOptions());
console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model.trim()}`);
if (!photoFolder) console.log("Set PHOTOS to scikit-image's data folder to measure fromImage too.");

/**
 * Runs one of the suites of suites.ts, which time their own work inside a page.
 * @param {string} suite
 * @returns {Promise<import('./measure.js').Table>}
 */
async function runInPage(suite) {
  const { page, devtools } = await openPage(browser, 'suites', { viewport: { width: 1920, height: 1080 } });
  await page.exposeFunction('heapInUse', async () => {
    // Typed arrays are freed a collection after their owners.
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  });
  await page.addScriptTag({
    content: readFileSync(join(root, 'bench/node_modules/trianglify/dist/trianglify.bundle.js'), 'utf8'),
  });
  const rows = await page.evaluate(`suites.${suite}(${JSON.stringify(PHOTOS)})`);
  await page.close();
  return rows;
}

/** @type {Record<string, undefined | ((browser: import('playwright').Browser) => ReturnType<typeof runInPage>)>} */
const fromOutside = { ...PAGE_SUITES, png, server, load, lighthouse };

for (const suite of suites) {
  const rows = await (fromOutside[suite]?.(browser) ?? runInPage(suite));
  console.log(`\n## ${suite}\n\n${markdownTable(rows)}`);
}
await browser.close();
