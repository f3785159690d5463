// What a page that Vite has built downloads, and when.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { presets } from '../packages/core/src/presets.js';
import { makeOnce, run, viteApp } from './support/apps.js';
import { coloredShare, newPage, serve } from './support/browse.js';

const SMALL = { viewport: { width: 320, height: 240 } };
const CHUNKS = (url) => /assets\/(?!page-)/.test(url.pathname);
const PLACEHOLDER = '[data-triangle-layer] > :not([aria-hidden])';

/** The folder of the Vite app's server-rendered page, which uses the lazy entry. */
async function lazyPage(version) {
  const app = join(await viteApp(version), 'lazy');
  return makeOnce(join(app, 'dist'), async () => {
    const vite = (...parameters) => run(app, '../node_modules/.bin/vite', 'build', ...parameters);
    expect(await vite()).not.toMatch(/warn|\[[A-Z_]{8,}\]/i);
    await vite('--ssr', 'server.jsx', '--outDir', 'server');
    await run(app, 'node', 'server/server.js', 'dist/index.html');
  });
}

test.each([18, 19])(
  'on React %i, the lazy entry keeps its placeholder through two round trips',
  async (version) => {
    const dist = await lazyPage(version);
    const { page, problems } = await newPage(SMALL);
    const held = [];
    await page.route(CHUNKS, (route) => held.push(route));
    await page.goto(await serve(dist), { waitUntil: 'commit' });
    for (const visitor of ['you', 'again']) {
      await expect.poll(() => held.length).toBeGreaterThan(0);
      await page.evaluate(`greet('${visitor}')`);
      await expect.poll(() => page.textContent('h1')).toBe(`Hello ${visitor}`);
      expect(await coloredShare(page)).toBeGreaterThan(0.9);
      await Promise.all(held.splice(0).map((route) => route.continue()));
    }
    await expect.poll(() => page.locator(PLACEHOLDER).count()).toBe(0);
    expect([await page.locator('canvas').count(), held.length, problems]).toEqual([1, 0, []]);
  },
);

test('the lazy entry brings no player up front, and one preset brings no other', async () => {
  const assets = join(await lazyPage(19), 'assets');
  const read = (start) =>
    readdirSync(assets)
      .flatMap((name) => (name.startsWith(start) ? readFileSync(join(assets, name), 'utf8') : []))
      .join();
  expect([read('page-').includes('putImageData'), read('').includes('putImageData')]).toEqual([false, true]);
  const backgrounds = presets.filter(
    ({ options }) => options.background && !/^#(.)\1*$/.test(options.background),
  );
  const code = read('');
  expect(
    backgrounds.filter(({ options }) => code.includes(options.background)).map(({ name }) => name),
  ).toEqual(['nebula']);
});

test('if the code of the lazy entry cannot load, the placeholder and the page stay', async () => {
  const { page } = await newPage(SMALL);
  await page.route(CHUNKS, (route) => route.abort());
  await page.goto(await serve(await lazyPage(19)));
  await expect.poll(() => page.evaluate('window.reported')).toContain('did not load');
  await page.evaluate("greet('anyway')");
  await expect.poll(() => page.textContent('h1')).toBe('Hello anyway');
  expect(await coloredShare(page)).toBeGreaterThan(0.9);
});

test('any preset needs at most three requests, shared chunks included', async () => {
  const app = join(await viteApp(19), 'presets');
  const patterns = [...new Set(presets.map(({ pattern }) => pattern))];
  // A build for each, as what chunks share depends on what else a page has.
  for (const pattern of patterns) {
    mkdirSync(join(app, pattern), { recursive: true });
    writeFileSync(
      join(app, pattern, 'index.html'),
      `<!doctype html><body style="margin:0;height:100vh"><script type="module">
        import { ${pattern}, mount } from 'triangle-kit/core';
        mount(document.body, ${pattern}(JSON.parse(new URLSearchParams(location.search).get('options'))));
      </script>`,
    );
  }
  const script = `import { build } from 'vite';
    for (const root of ${JSON.stringify(patterns)}) await build({ root, base: './', configFile: false });`;
  await run(app, 'node', '--input-type=module', '-e', script);

  const url = await serve(app);
  const { page, problems } = await newPage(SMALL);
  const counts = {};
  for (const { name, pattern, options } of presets) {
    const requested = new Set();
    const note = (request) => request.url().endsWith('.js') && requested.add(request.url());
    page.on('request', note);
    const query = new URLSearchParams({ options: JSON.stringify(options) });
    const html = await (await page.goto(`${url}/${pattern}/dist/?${query}`)).text();
    // All have been asked for by the frame after the first picture.
    await page.waitForFunction("document.querySelector('canvas')");
    await page.evaluate('new Promise(requestAnimationFrame)');
    page.off('request', note);
    counts[name] = [...requested].filter((file) => !html.includes(file.split('/').at(-1))).length;
  }
  expect(Object.entries(counts).filter(([, count]) => count > 3)).toEqual([]);
  expect([counts.porcelain, counts.nebula, problems]).toEqual([0, 1, []]);
});
