import { IconRow } from './examples/icon-row.js';
import { LogoHero } from './examples/logo-hero.js';
import { NotFound } from './examples/not-found.js';
import { demo } from './support/component-stories.js';
import bolt from './support/logos/bolt.svg?no-inline';
import flame from './support/logos/flame.svg?no-inline';
import heart from './support/logos/heart.svg?no-inline';
import play from './support/logos/play.svg?no-inline';
import star from './support/logos/star.svg?no-inline';

export default {
  title: 'Shards',
  parameters: {
    docs: { description: { component: 'Pictures that assemble, scatter and change shape.' } },
  },
};

/** The logo flies together when it is first seen. */
export const LogoThatAssembles = demo(<LogoHero src={flame} />);

/** Move the pointer or a finger over the number. */
export const PageNotFound = demo(<NotFound />);

/** Choose an icon, and then another before the shards have landed. */
export const IconsThatChange = demo(
  <IconRow
    icons={[
      { src: bolt, word: 'Fast', color: '#f59e0b' },
      { src: heart, word: 'Friendly', color: '#e11d48' },
      { src: star, word: 'Brilliant', color: '#7c3aed' },
      { src: play, word: 'Live', color: '#0891b2' },
    ]}
  />,
);
