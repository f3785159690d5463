import { availableParallelism } from 'node:os';
import { playwright } from '@vitest/browser-playwright';
import type { Plugin } from 'vite';
import { defineConfig, mergeConfig } from 'vitest/config';
import { chromiumOptions, gpuChromiumOptions } from './scripts/find-browser.js';
import { toCommonJs } from './stories/support/to-common-js.js';
import { commands } from './test/commands.js';
import viteConfig from './vite.config.js';

const VIEWPORT = { width: 1000, height: 700 };

const SETUP = ['test/seed-properties.ts', 'test/compare-arrays.ts'];

/** These run twice, because a GPU antialiases and blends differently from software. */
const PIXEL_TESTS = 'packages/*/src/**/*.pixels.chromium.test.{ts,tsx}';

/** These wait for screenshots, a video encoder, TypeScript or whole pages, and so run under the second command. */
const SLOW_TESTS = [
  PIXEL_TESTS,
  'packages/react/src/failing-apis.chromium.test.tsx',
  'packages/core/src/video/*.chromium.test.ts',
];
const DOCS_TESTS = 'scripts/docs.test.ts';

/** Each test file loads its modules anew. No module changes during a single run, so the browser may keep them. */
const cacheModules: Plugin = {
  name: 'cache-modules',
  apply: () => process.argv.includes('run'),
  configureServer({ middlewares }) {
    middlewares.use(({ headers }, response, next) => {
      const setHeader = response.setHeader.bind(response);
      if (headers['sec-fetch-dest'] === 'script')
        response.setHeader = (name, value) =>
          setHeader(name, name === 'Cache-Control' ? 'max-age=3600' : value);
      next();
    });
  },
};

/**
 * In Node, Vite reads each import from an object that V8 keeps as a slow dictionary. V8 turns that
 * into a fast object once it has served as a prototype, which takes a fifth off the tests of the math.
 */
const fastImports: Plugin = {
  name: 'fast-imports',
  enforce: 'post',
  transform(code, id, options) {
    if (!options?.ssr || !id.includes('/packages/core/src/')) return undefined;
    return { code: `${code}\n;for (const _ in Object.create(__vite_ssr_exports__));`, map: null };
  },
};

const inChromium = (launchOptions = chromiumOptions()) => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  fileParallelism: false,
  viewport: VIEWPORT,
  provider: playwright({ launchOptions, contextOptions: { viewport: VIEWPORT } }),
  instances: [{ browser: 'chromium' as const }],
  commands,
});

export default mergeConfig(
  viteConfig,
  defineConfig({
    plugins: [cacheModules],
    test: {
      // Only a guard against hangs: a busy machine can take ten times as long as an idle one.
      testTimeout: 240_000,
      browser: { connectTimeout: 240_000 },
      expect: { poll: { timeout: 20_000 } },
      maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
      restoreMocks: true,
      unstubGlobals: true,
      projects: [
        {
          extends: true,
          plugins: [fastImports],
          test: {
            name: 'node',
            include: ['{packages/*/src,stories,scripts}/**/*.test.{ts,tsx}'],
            exclude: ['**/*.chromium.test.*', DOCS_TESTS],
            setupFiles: SETUP,
            // Files share their modules, already compiled. One that needs its own calls `vi.resetModules`.
            isolate: false,
          },
        },
        {
          extends: true,
          optimizeDeps: { entries: ['packages/*/src/**/*.chromium.test.*'] },
          test: {
            name: 'chromium',
            include: ['packages/*/src/**/*.chromium.test.{ts,tsx}'],
            exclude: SLOW_TESTS,
            setupFiles: [...SETUP, 'test/reset-page.ts'],
            // Each worker has a page of its own, with its own mouse and emulated settings.
            browser: { ...inChromium(), fileParallelism: true },
          },
        },
        {
          extends: true,
          optimizeDeps: { entries: [PIXEL_TESTS] },
          test: {
            name: 'chromium-gpu',
            include: [PIXEL_TESTS, 'test/gpu-path.test.ts'],
            setupFiles: [...SETUP, 'test/reset-page.ts'],
            // These files also run in 'chromium-slow', each with modules of its own.
            browser: { ...inChromium(gpuChromiumOptions()), isolate: false },
          },
        },
        { extends: true, test: { name: 'docs', include: [DOCS_TESTS] } },
        {
          extends: true,
          optimizeDeps: { entries: SLOW_TESTS },
          test: {
            name: 'chromium-slow',
            include: SLOW_TESTS,
            setupFiles: [...SETUP, 'test/reset-page.ts'],
            browser: { ...inChromium(), fileParallelism: true },
          },
        },
        {
          extends: true,
          optimizeDeps: { entries: ['stories/**/*.{stories,chromium.test}.tsx'] },
          test: {
            name: 'stories',
            include: ['stories/**/*.chromium.test.tsx'],
            setupFiles: ['test/fail-on-console.ts', 'test/reset-page.ts'],
            browser: { ...inChromium(), commands: { ...commands, toCommonJs } },
          },
        },
      ],
    },
  }),
);
