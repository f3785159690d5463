import { ExpandingCard, type ExpandingCardProps } from 'triangle-kit';
import type { CardPart } from '../../packages/react/src/components/expanding-card/part-styles.js';
import { CardWithPortal } from '../examples/card-with-portal.js';
import { ControlledCard } from '../examples/controlled-card.js';
import { exportNamed } from '../support/args.js';
import balloon from '../support/balloon.svg?no-inline';
import { demo, storyKit, type Story } from '../support/component-stories.js';

const { meta, example } = storyKit('ExpandingCard', ExpandingCard, {
  image: balloon,
  alt: 'A balloon over mountains at sunset',
  title: 'First flight',
  subtitle: 'An hour above the ridge',
  style: { maxWidth: 340, padding: 24 },
});

const PARTS: Record<CardPart, string> = {
  card: 'the closed card, which is a button',
  thumbnail: 'the image in the closed card',
  title: 'the title in the closed card',
  subtitle: 'the subtitle in the closed card',
  scrim: 'the layer that covers the page behind the open card',
  article: 'the open card',
  heading: 'the title in the open card',
  lead: 'the subtitle in the open card',
  close: 'the close button',
};

const description = [
  exportNamed('ExpandingCard').doc,
  'Style its parts with `classNames`, `styles`, or the `data-part` attribute in your CSS:',
  Object.entries(PARTS)
    .map(([name, meaning]) => `- \`${name}\`: ${meaning}`)
    .join('\n'),
].join('\n\n');

export default {
  ...meta,
  title: 'Components/ExpandingCard',
  parameters: { docs: { description: { component: description } } },
};

const ARTICLE =
  'The path climbs in long folds, and each one catches the light at its own angle. By noon the valley has flattened into a map. By evening it has edges again.';

// Only a new card reads `defaultOpen`.
const withText = (props: ExpandingCardProps, text = ARTICLE) => (
  <ExpandingCard key={`${props.defaultOpen}`} {...props}>
    <p>{text}</p>
  </ExpandingCard>
);

const card = (props: Partial<ExpandingCardProps>) => example(props, withText);

const clip = [
  ['50%', '18%'],
  ['66%', '42%'],
  ['60%', '80%'],
  ['40%', '80%'],
  ['34%', '42%'],
] as const;

/** Click the card. Showcase has a whole gallery of them. */
export const Circle = card({});
export const CircleInverted = card({ invert: true });
export const Polygon = card({ clip, backdrop: { palette: 'Graphite' } });
export const PolygonInverted = card({ clip, invert: true, backdrop: { palette: 'Graphite' } });
export const Triangle = card({ clip: 'triangle', backdrop: { palette: 'Midnight', cellSize: 150 } });
export const TriangleInverted = card({
  clip: 'triangle',
  invert: true,
  backdrop: { palette: 'Midnight', cellSize: 150 },
});
/** `image` also takes what Next.js and Astro give for an imported file. */
export const ImportedImage = card({ image: { src: balloon, width: 960, height: 540 } });
export const Restyled = card({
  styles: {
    card: { borderRadius: 0, background: '#17142e', color: '#ffffff' },
    article: { borderRadius: 0, background: '#17142e', color: '#ffffff' },
  },
});
export const Lazy = card({ loading: 'lazy' });
export const Quick = card({ duration: 0.5 });
/** A class replaces the default styles of that part. */
export const ClassNames = example({ classNames: { card: 'paper-card' } }, (props) => (
  <>
    <style>{'.paper-card { border: 2px solid; background: #fffbea; box-shadow: 6px 6px }'}</style>
    {withText(props)}
  </>
));
export const Controlled = demo(<ControlledCard image={balloon} />);
/** An open card lies above the page, so menus and tooltips in its article need a place inside it. */
export const Portal = demo(<CardWithPortal image={balloon} />);

// It is left off the docs page, which it would cover.
export const OpenAtFirst: Story = {
  ...example(
    {
      defaultOpen: true,
      lang: 'fr',
      title: 'Premier vol',
      subtitle: 'Une heure au-dessus des crêtes',
      closeLabel: 'Fermer',
    },
    (props) => withText(props, 'Le vent choisit la route.'),
  ),
  tags: ['!autodocs'],
};
