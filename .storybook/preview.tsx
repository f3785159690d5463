import type { Preview } from '@storybook/react-vite';
import { lazy, Suspense } from 'react';
import { addons } from 'storybook/preview-api';
import { THEME_CHANGED } from './theme-event.js';
import '../stories/support/stories.css';

addons
  .getChannel()
  .on(THEME_CHANGED, (isDark: boolean) => document.documentElement.classList.toggle('dark-examples', isDark));

// The studio and single stories have no use for the docs' blocks, which are large.
const DocsPage = lazy(() => import('../stories/support/docs-page.js'));

export default {
  tags: ['autodocs'],
  parameters: {
    layout: 'fullscreen',
    docs: {
      codePanel: true,
      page: () => (
        <Suspense>
          <DocsPage />
        </Suspense>
      ),
    },
    // Storybook cannot write args back into stories that a function makes.
    controls: { sort: 'none', disableSaveFromUI: true },
    options: {
      storySort: {
        order: [
          'Studio',
          'Get started',
          'Presets',
          'Showcase',
          'Recipes',
          'Components',
          [
            'TriangleBackground',
            'TriangleMosaic',
            'TessellatedGrid',
            'TriangleTerrain',
            'TriangleNetwork',
            'FloatingTriangles',
            'TriangleImage',
            'TriangleShape',
            'TriangleText',
            'ExpandingCard',
          ],
          'Effects',
          'Readable text',
          'Player',
          'Palettes',
          'Your own visuals',
          'Manual',
          'Hooks',
        ],
      },
    },
  },
  decorators: [
    // On a docs page, containment keeps a fixed background inside its own example.
    (Story, { viewMode }) => (
      <div className="story" style={viewMode === 'docs' ? { contain: 'paint' } : undefined}>
        <Story />
      </div>
    ),
  ],
} satisfies Preview;
