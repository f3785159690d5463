import { ExpandingCard } from '@triangle-kit/react';
import { Gallery } from '../showcase/gallery.js';
import balloon from '../support/balloon.svg?no-inline';
import { storyKit, withSource, type Story } from '../support/component-stories.js';
import { ControlledCard } from './controlled-card.js';
import controlledSource from './controlled-card.tsx?raw';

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
export const Quick = example({ duration: 0.5 });
/** A class takes the place of a part's default look. */
export const ClassNames = example({ classNames: { card: 'paper-card' } });
export const Controlled: Story = {
  render: () => <ControlledCard image={balloon} />,
  parameters: withSource(controlledSource),
};

// It is left off the docs page, which it would cover.
export const OpenAtFirst: Story = {
  ...example({
    defaultOpen: true,
    image: balloon,
    alt: 'A balloon over mountains at sunset',
    title: 'Premier vol',
    subtitle: 'Une heure au-dessus des crêtes',
    closeLabel: 'Fermer',
  }),
  tags: ['!autodocs'],
  render: (_, context) => (
    <ExpandingCard
      image={balloon}
      alt=""
      title=""
      {...propsOf(context)}
      lang="fr"
      style={{ maxWidth: 340, margin: 24 }}
    >
      <p>Le vent choisit la route.</p>
    </ExpandingCard>
  ),
};
