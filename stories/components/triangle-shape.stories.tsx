import { TriangleShape, TriangleText, type TriangleShapeProps } from 'triangle-kit';
import { toProps } from '../support/args.js';
import { demo, storyKit, type Story } from '../support/component-stories.js';
import badge from '../support/logos/badge.svg?no-inline';
import bolt from '../support/logos/bolt.svg?no-inline';
import flame from '../support/logos/flame.svg?no-inline';
import heart from '../support/logos/heart.svg?no-inline';
import peaks from '../support/logos/peaks.svg?no-inline';
import play from '../support/logos/play.svg?no-inline';
import star from '../support/logos/star.svg?no-inline';
import { OwnLogo } from './own-logo.js';

const { meta, example: bare } = storyKit('TriangleShape', TriangleShape, { height: 320 });

const example = (props: Partial<TriangleShapeProps>, background = '#0b0a14', color = '#ffffff') =>
  bare(props, (all) => (
    <div style={{ display: 'grid', placeItems: 'center', padding: 48, background, color }}>
      <TriangleShape {...all} />
    </div>
  ));

export default { ...meta, title: 'Components/TriangleShape' };

/** Drop in a logo of your own, and download the result. It never leaves your browser. */
export const YourOwnLogo: Story = {
  ...bare({ src: flame, alt: 'A flame', scheme: 'dark', tilt: 0.6, shimmer: true }),
  render: (args) => <OwnLogo {...(toProps('TriangleShape', args) as Partial<TriangleShapeProps>)} />,
};
const page = (
  background: string,
  color: string,
  words: string,
  logos: Record<string, string>,
  brand?: string,
) => (
  <div
    style={{
      flex: 1,
      minWidth: 0,
      display: 'grid',
      alignContent: 'center',
      gap: '4vw',
      padding: '4vw',
      background,
      color,
    }}
  >
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(3, minmax(0, 1fr))', gap: '2.5vw' }}>
      {Object.entries(logos).map(([alt, src]) => (
        <TriangleShape key={alt} src={src} alt={alt} tilt />
      ))}
    </div>
    <h2 style={{ margin: 0, fontSize: '10vw', fontWeight: 800, lineHeight: 1.05, textAlign: 'center' }}>
      <TriangleText brand={brand}>{words}</TriangleText>
    </h2>
  </div>
);

/** Plain SVG files and real text, with no options but `tilt` and one `brand`. */
export const Gallery = demo(
  <div style={{ display: 'flex', minHeight: '50vw' }}>
    {page('#0b0a14', '#ffffff', 'Ship faster', { 'A bolt': bolt, Play: play, 'A heart': heart })}
    {page(
      '#ffffff',
      '#14121f',
      'Cut to shine',
      { 'A flame': flame, 'A white K': badge, 'A star': star },
      '#e11d48',
    )}
  </div>,
);
/** A black, white or gray logo takes the default palette. */
export const Default = example({ src: play, alt: 'Play' });
/** A logo keeps its colors, and the borders between them stay sharp. */
export const OwnColors = example({ src: badge, alt: 'A white K on a blue disc' }, '#ffffff', '#14121f');
export const Brand = example({ src: star, alt: 'A star', brand: '#10b981', scheme: 'dark' });
export const Palette = example(
  { src: peaks, alt: 'Two peaks and the sun', palette: 'Ember' },
  '#fff7ed',
  '#14121f',
);
/** Move the pointer: the shape leans toward it, and the light follows. */
export const Tilt = example({ src: bolt, alt: 'A bolt', tilt: 0.8, light: { follow: 'pointer' } });
/** Light moves over the relief, and the outline stays where it is. */
export const Moving = example({ src: heart, alt: 'A heart', shimmer: { amount: 0.25 }, drift: true });
export const ManyFacets = example(
  { src: heart, alt: 'A heart', count: 600, depth: 0.9, loading: 'lazy' },
  '#fff5f5',
  '#14121f',
);
/** A `Shape` is plain JSON. Save one from `loadShape`, or write it by hand, and nothing is fetched or traced. */
export const SavedShape = example({
  alt: 'A shield',
  src: {
    version: 1,
    width: 100,
    height: 110,
    regions: [{ outlines: [[50, 0, 96, 18, 88, 76, 50, 110, 12, 76, 4, 18]], colors: ['#0ea5e9'] }],
  },
  sheen: { amount: 1, edges: 0.9 },
});
