import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, mergeConfig } from 'vitest/config';
import { chromiumOptions, gpuChromiumOptions } from './scripts/find-browser.js';
import { commands } from './test/commands.js';
import viteConfig from './vite.config.js';

const VIEWPORT = { width: 1000, height: 700 };

/** These run twice, because a GPU antialiases and blends differently from software. */
const PIXEL_TESTS = 'packages/*/src/**/*.pixels.chromium.test.{ts,tsx}';

const inChromium = (launchOptions = chromiumOptions()) => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  viewport: VIEWPORT,
  provider: playwright({ launchOptions, contextOptions: { viewport: VIEWPORT } }),
  instances: [{ browser: 'chromium' as const }],
  commands,
});

export default mergeConfig(
  viteConfig,
  defineConfig({
    test: {
      // Only a guard against hangs: a busy machine can take ten times as long as an idle one.
      testTimeout: 240_000,
      expect: { poll: { timeout: 20_000 } },
      // The browser tests share one mouse and one set of emulated settings.
      fileParallelism: false,
      restoreMocks: true,
      unstubGlobals: true,
      projects: [
        {
          extends: true,
          test: {
            name: 'node',
            include: ['{packages/*/src,stories,scripts}/**/*.test.{ts,tsx}'],
            exclude: ['**/*.chromium.test.*'],
            setupFiles: ['test/seed-properties.ts'],
          },
        },
        {
          extends: true,
          optimizeDeps: { entries: ['packages/*/src/**/*.chromium.test.*'] },
          test: {
            name: 'chromium',
            include: ['packages/*/src/**/*.chromium.test.{ts,tsx}'],
            setupFiles: ['test/seed-properties.ts', 'test/reset-page.ts'],
            browser: inChromium(),
          },
        },
        {
          extends: true,
          optimizeDeps: { entries: [PIXEL_TESTS] },
          test: {
            name: 'chromium-gpu',
            include: [PIXEL_TESTS, 'test/gpu-path.test.ts'],
            setupFiles: ['test/seed-properties.ts', 'test/reset-page.ts'],
            browser: inChromium(gpuChromiumOptions()),
          },
        },
        {
          extends: true,
          plugins: [storybookTest()],
          test: { name: 'stories', setupFiles: ['test/fail-on-console.ts'], browser: inChromium() },
        },
      ],
    },
  }),
);
