import type { Meta } from '@storybook/react-vite';
import { presets } from 'triangle-kit/core/presets';
import * as kit from 'triangle-kit';
import type { ElementType } from 'react';
import { PresetGallery } from './examples/preset-gallery.js';
import { PATTERNS } from './studio/design.js';
import { argTypesOf } from './support/args.js';
import { storyOf, type Story } from './support/component-stories.js';

export default {
  title: 'Presets',
  parameters: {
    docs: {
      description: {
        component:
          'Ready-made options from `triangle-kit/core/presets`. Spread a preset on its component, and override any prop.',
      },
    },
  },
} satisfies Meta;

const BRAND = argTypesOf('TriangleBackground').brand;

/** Every preset. Hover over an animated preset to play it. */
export const Gallery: Story = {
  ...storyOf(({ brand }) => <PresetGallery brand={(brand as string) || undefined} />),
  argTypes: { brand: BRAND },
};

/** One preset at full size, behind text in its `text` color. */
export const Hero: Story = {
  ...storyOf(
    ({ name, brand, seed }, added) => {
      const { pattern, options, text } = presets.find((preset) => preset.name === name) ?? presets[0];
      const Component = kit[PATTERNS[pattern].component as keyof typeof kit] as ElementType;
      return (
        <Component
          {...options}
          brand={brand || undefined}
          seed={seed || options.seed}
          {...added}
          style={{
            display: 'grid',
            placeContent: 'center',
            height: '100vh',
            color: text,
            textAlign: 'center',
          }}
        >
          <h1
            style={{
              maxWidth: '9em',
              margin: '0 auto',
              fontSize: 'max(5vw, 34px)',
              lineHeight: 1.1,
              letterSpacing: '-0.02em',
            }}
          >
            Build something worth looking at
          </h1>
          <p style={{ fontSize: 'max(1.6vw, 15px)' }}>It takes one line of code.</p>
        </Component>
      );
    },
    { name: 'nebula' },
  ),
  argTypes: {
    name: { control: 'select', options: presets.map(({ name }) => name) },
    brand: BRAND,
    seed: { control: 'text' },
  },
};
