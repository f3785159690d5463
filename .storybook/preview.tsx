import type { Preview } from '@storybook/react-vite';
import { lazy, Suspense } from 'react';
import '../stories/support/stories.css';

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
    controls: { sort: 'none' },
    options: {
      storySort: {
        order: [
          'Studio',
          'Presets',
          'Showcase',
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
          'Making way for text',
          'Player',
          'Palettes',
          'Your own visuals',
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
