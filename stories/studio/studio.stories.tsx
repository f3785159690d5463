import type { Meta, StoryObj } from '@storybook/react-vite';
import { Studio as StudioPage } from './studio.js';

export default { title: 'Studio', tags: ['!autodocs'] } satisfies Meta;

export const Studio: StoryObj = { render: () => <StudioPage /> };
