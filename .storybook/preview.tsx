import type { Preview } from '@storybook/react-vite';
import '../stories/support/stories.css';

export default {
  tags: ['autodocs'],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    docs: { codePanel: true },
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
            'ExpandingCard',
          ],
          'Effects',
          'Player',
          'Palettes',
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
