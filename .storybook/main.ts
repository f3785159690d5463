import type { StorybookConfig } from '@storybook/react-vite';
import { fileURLToPath } from 'node:url';
import { llmsPlugin } from '../scripts/llms-plugin.js';
import { manualPages } from '../scripts/manual-pages.js';
import { manualIndexer, manualPlugin } from './manual.js';

export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx', ...manualPages().map((page) => `../${page}`)],
  experimental_indexers: (indexers = []) => [manualIndexer, ...indexers],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  managerEntries: ['code-panel.ts', 'theme-switch.ts'].map((file) =>
    fileURLToPath(new URL(file, import.meta.url)),
  ),
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // Backgrounds and outlines are globals, and changing one resets a docs page. See theme-switch.ts.
  features: {
    backgrounds: false,
    outline: false,
    sidebarOnboardingChecklist: false,
    interactions: false,
    actions: false,
  },
  docs: { defaultName: 'Overview' },
  // Descriptions come from scripts/read-api.js, which also reaches the fields of nested options.
  typescript: { reactDocgen: false },
  viteFinal: (config) => ({ ...config, plugins: [...(config.plugins ?? []), llmsPlugin(), manualPlugin] }),
} satisfies StorybookConfig & { managerEntries: string[] };
