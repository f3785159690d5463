import type { Meta } from '@storybook/react-vite';
import { withSource, type Story } from '../support/component-stories.js';
import { Divider } from './divider.js';
import dividerSource from './divider.tsx?raw';
import { Gallery } from './gallery.js';
import gallerySource from './gallery.tsx?raw';
import { Hero } from './hero.js';
import heroSource from './hero.tsx?raw';
import { Login } from './login.js';
import loginSource from './login.tsx?raw';
import { SocialImage } from './social-image.js';
import socialSource from './social-image.tsx?raw';

export default {
  title: 'Showcase',
  parameters: {
    docs: {
      description: {
        component: 'Triangle backgrounds for React. Press **Show code** under any example to copy it.',
      },
    },
  },
} satisfies Meta;

export const LandingPageHero: Story = { render: () => <Hero />, parameters: withSource(heroSource) };
export const DarkLoginPage: Story = { render: () => <Login />, parameters: withSource(loginSource) };
export const SectionDivider: Story = { render: () => <Divider />, parameters: withSource(dividerSource) };
export const CardGallery: Story = {
  render: () => <Gallery />,
  parameters: withSource(gallerySource, 'Open a card.'),
};
export const SocialPreview: Story = {
  name: 'Social Image',
  render: () => <SocialImage />,
  parameters: withSource(socialSource),
};
