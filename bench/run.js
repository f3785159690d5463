// Runs the benchmark suites (all, or those named) on the built packages in one Chromium, and prints Markdown tables.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { build } from 'vite';
import { chromiumOptions } from '../scripts/find-browser.js';
import { markdownTable } from '../scripts/markdown-table.js';
import { root } from '../scripts/root.js';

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
  : ['stills', 'frames', 'scaling', 'leaks', ...(photoFolder ? ['photoQuality', 'photoLoading'] : [])];

const outDir = join(root, 'node_modules/.cache/bench');
await build({
  configFile: false,
  root,
  logLevel: 'error',
  resolve: {
    alias: Object.fromEntries(
      ['core', 'react'].map((name) => [
        `@triangle-kit/${name}`,
        join(root, 'packages', name, 'dist/esm/index.js'),
      ]),
    ),
  },
  build: { outDir, rolldownOptions: { input: 'bench/suites.ts', output: { entryFileNames: 'suites.js' } } },
});

const browser = await chromium.launch(chromiumOptions());
console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model.trim()}`);
if (!photoFolder) console.log("Set PHOTOS to scikit-image's data folder to measure fromImage too.");

for (const suite of suites) {
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    // Isolation gives the page a timer that is good to 5 microseconds.
    const headers = {
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    };
    if (pathname === '/')
      return route.fulfill({
        headers,
        contentType: 'text/html',
        body: '<!doctype html><script type="module" src="/suites.js"></script>',
      });
    return route.fulfill({
      path: pathname.startsWith('/photos/')
        ? join(photoFolder ?? '', pathname.slice(8))
        : join(outDir, pathname),
    });
  });
  const devtools = await page.context().newCDPSession(page);
  await page.exposeFunction('heapInUse', async () => {
    // Typed arrays are freed a collection after their owners.
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  });
  await page.goto('http://localhost/');
  await page.addScriptTag({
    content: readFileSync(join(root, 'bench/node_modules/trianglify/dist/trianglify.bundle.js'), 'utf8'),
  });

  /** @type {import('./measure.js').Table} */
  const rows = await page.evaluate(`suites.${suite}(${JSON.stringify(PHOTOS)})`);
  console.log(`\n## ${suite}\n\n${markdownTable(rows)}`);
  await page.close();
}
await browser.close();
