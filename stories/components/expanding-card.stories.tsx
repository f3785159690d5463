import { ExpandingCard } from '@triangle-kit/react';
import { Gallery } from '../showcase/gallery.js';
import balloon from '../support/balloon.svg?no-inline';
import { storyKit, type Story } from '../support/component-stories.js';

const { meta, example, propsOf } = storyKit('ExpandingCard', ExpandingCard);

const render: Story['render'] = (_, context) => <Gallery {...propsOf(context)} />;

export default { ...meta, title: 'Components/ExpandingCard', render };

const clip = [
  ['50%', '18%'],
  ['66%', '42%'],
  ['60%', '80%'],
  ['40%', '80%'],
  ['34%', '42%'],
] as const;

export const Circle = example({});
export const CircleInverted = example({ invert: true });
export const Polygon = example({ backdrop: { palette: 'Graphite' } }, { clip });
export const PolygonInverted = example({ invert: true, backdrop: { palette: 'Graphite' } }, { clip });
export const Triangle = example({ clip: 'triangle', backdrop: { palette: 'Midnight', cellSize: 150 } });
export const TriangleInverted = example({
  clip: 'triangle',
  invert: true,
  backdrop: { palette: 'Midnight', cellSize: 150 },
});
/** `image` also takes what Next.js and Astro give for an imported file. */
export const ImportedImage = example({}, { image: { src: balloon, width: 960, height: 540 } });
export const Restyled = example({
  styles: {
    card: { borderRadius: 0, background: '#17142e', color: '#ffffff' },
    article: { borderRadius: 0, background: '#17142e', color: '#ffffff' },
  },
});
