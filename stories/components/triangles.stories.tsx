import { mosaic } from '@triangle-kit/core';
import { Triangles } from '@triangle-kit/react';
import { storyKit, withSource, type Story } from '../support/component-stories.js';
import { Pinwheel } from './pinwheel.js';
import pinwheelSource from './pinwheel.tsx?raw';

const { meta } = storyKit('Triangles', Triangles, { pattern: mosaic({ palette: 'Aurora', drift: true }) });

export default { ...meta, title: 'Components/Triangles' };

export const AnyPattern: Story = {
  parameters: {
    docs: {
      source: { transform: () => "<Triangles pattern={mosaic({ palette: 'Aurora', drift: true })} />" },
    },
  },
};

export const YourOwnPattern: Story = { render: () => <Pinwheel />, parameters: withSource(pinwheelSource) };
