import type { Meta } from '@storybook/react-vite';
import { demo } from './support/component-stories.js';
import { AnySize } from './examples/any-size.js';
import { Avatars } from './examples/avatars.js';
import { BrandWall } from './examples/brand-wall.js';
import { Covers } from './examples/covers.js';
import { Divider } from './examples/divider.js';
import { Gallery } from './examples/gallery.js';
import { Hero } from './examples/hero.js';
import { Login } from './examples/login.js';
import { SocialImage } from './examples/social-image.js';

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

/** A preset, a `brand` and `scheme="auto"`: each picture adapts to the text color of its page. */
export const InYourBrand = demo(<BrandWall />);
export const LandingPageHero = demo(<Hero />);
export const DarkLoginPage = demo(<Login />);
/** `scale="auto"` keeps a preset recognizable at any size. */
export const OnePresetAtAnySize = demo(<AnySize />);
/** Each title is a seed, and `vary` lets the seed shift the brand color. */
export const ArticleCovers = demo(<Covers />);
/** Each is about 1 kB of SVG, and needs no script. */
export const UserAvatars = demo(<Avatars />);
/** A band of facets between two sections. Its gradient starts and ends in their colors. */
export const SectionDivider = demo(<Divider />);
/** Open a card. */
export const CardGallery = demo(<Gallery />);
export const SocialPreview = { ...demo(<SocialImage />), name: 'Social Image' };
