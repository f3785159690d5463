import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, viteApp } from './support/apps.js';
import { coloredShare, newPage, pixelsOf, serve } from './support/browse.js';

const CHUNKS = /\/triangles-[^/]*\.js$/;
const LAZY = { renderer: 'webgl', pointer: true, transition: 1 };

async function open(page, props, headers) {
  const url = await serve(join(await viteApp(19), 'dist'), headers);
  await page.goto(`${url}/?${props ? `props=${encodeURIComponent(JSON.stringify(props))}` : 'smoke'}`);
}

test('at pixel ratio 2 it is sharp, adds no scrollbar and loads no chunk', async () => {
  const { page } = await newPage({ deviceScaleFactor: 2 });
  const chunks = [];
  page.on('request', (request) => CHUNKS.test(request.url()) && chunks.push(request.url()));
  await open(page, {});
  await expect.poll(() => coloredShare(page)).toBe(1);
  expect(
    await page.$eval('canvas', ({ width, height }) => [width, height, document.documentElement.clientWidth]),
  ).toEqual([2000, 1400, 1000]);
  expect(chunks).toEqual([]);
});

test.each([1, 1.25, 2.625])('on the GPU path at pixel ratio %s, the screen shows no seam', async (ratio) => {
  const { page } = await newPage({
    gpu: true,
    deviceScaleFactor: ratio,
    viewport: { width: 480, height: 320 },
  });
  await open(page, { palette: ['#808080', '#808080'], colorFuzz: { hue: 0, saturation: 0, lightness: 0 } });
  await page.waitForSelector('canvas');
  const data = await pixelsOf(await page.screenshot());
  const off = data.filter((red, i) => i % 4 === 0 && Math.abs(red - 128) > 8);
  expect(off.length / (data.length / 4)).toBeLessThan(0.0001);
});

test('a bundle made for browsers knows color names where there is no page', async () => {
  const app = await viteApp(19);
  writeFileSync(
    join(app, 'no-page.js'),
    `import { lowPoly, render, toSvg } from 'triangle-kit/core';
    const pattern = lowPoly({ palette: ['teal'], colorFuzz: { hue: 0, saturation: 0, lightness: 0 } });
    console.log(toSvg(render(pattern, { width: 9, height: 9 })));`,
  );
  writeFileSync(
    join(app, 'no-page.config.js'),
    `export default { build: { outDir: 'no-page', lib: { entry: 'no-page.js', formats: ['es'], fileName: 'bundle' } } };`,
  );
  await run(app, 'npx', 'vite', 'build', '--config', 'no-page.config.js');
  expect(await run(app, 'node', 'no-page/bundle.js')).toContain('fill="#008080"');
});

test('everything works under a strict Content-Security-Policy', async () => {
  const { page, problems } = await newPage();
  await open(page, undefined, {
    'content-security-policy': "default-src 'self'; img-src 'self' blob:; require-trusted-types-for 'script'",
  });
  await expect.poll(() => page.locator('[data-tile] :is(canvas, svg:has(path))').count()).toBe(39);
  await page.getByRole('button', { name: 'Card' }).click();
  await expect.poll(() => page.$eval('article', ({ style }) => style.opacity)).toBe('1');
  expect(problems).toEqual([]);
});

test('if no chunk loads, the picture still shows', async () => {
  const { page } = await newPage();
  const failed = [];
  page.on('requestfailed', (request) => failed.push(request));
  await page.route(CHUNKS, (route) => route.abort());
  await open(page, LAZY);
  await expect.poll(() => failed.length).toBeGreaterThan(0);
  expect([await coloredShare(page), await page.evaluate('[problems, window.reported]')]).toEqual([
    1,
    [[], undefined],
  ]);
});

test('unmounting before a chunk arrives leaves nothing and logs nothing', async () => {
  const { page, problems } = await newPage();
  const held = [];
  await page.route(CHUNKS, (route) => held.push(route));
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    window.contexts = new Set();
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      window.contexts.add(kind);
      return getContext.call(this, kind, options);
    };
  });
  await open(page, LAZY);
  await expect.poll(() => held.length).toBeGreaterThan(0);
  await page.evaluate('unmount()');
  await Promise.all(held.map((route) => route.continue()));
  // Importing them again resolves once the page's own imports have.
  await page.evaluate(
    `Promise.all([${held.map((route) => `import('${route.request().url()}')`)}]).then(() => {})`,
  );
  expect([await page.locator('canvas').count(), await page.evaluate('[...contexts]'), problems]).toEqual([
    0,
    ['2d'],
    [],
  ]);
});
