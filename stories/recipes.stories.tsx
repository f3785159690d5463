import type { Meta } from '@storybook/react-vite';
import { HoverCards } from './examples/hover-cards.js';
import { StickyNav } from './examples/sticky-nav.js';
import { TwoThemes } from './examples/two-themes.js';
import { demo } from './support/component-stories.js';
import bolt from './support/logos/bolt.svg?no-inline';
import { resumeOnLeaving } from './support/resume-on-leaving.js';

export default {
  title: 'Recipes',
  decorators: [resumeOnLeaving],
  parameters: { docs: { description: { component: 'Common layouts from the manual.' } } },
} satisfies Meta;

/** The same props on a light and on a dark page, with a logo and a pause button. */
export const HeroInTwoThemes = demo(<TwoThemes logo={bolt} />);
/** The hero starts behind the nav, and fades into the page at its lower edge. */
export const HeroUnderAStickyNav = { ...demo(<StickyNav />), name: 'Hero Under a Sticky Nav' };
/** Hover over a card, or focus its link. */
export const CardsThatLightUp = demo(<HoverCards />);
