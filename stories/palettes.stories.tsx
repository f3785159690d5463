import type { Meta } from '@storybook/react-vite';
import { paletteNames } from '@triangle-kit/core';
import { TriangleBackground } from '@triangle-kit/react';
import { withSource, type Story } from './support/component-stories.js';

export default {
  title: 'Palettes',
  parameters: {
    docs: {
      description: {
        component: 'Give `palette` a name in any letter case, an index, or a list of CSS colors.',
      },
    },
  },
} satisfies Meta;

const gallery = (names: readonly string[], description: string): Story => ({
  parameters: withSource(`<TriangleBackground palette="${names[0]}" />`, description),
  render: () => (
    <div className="tiles">
      {names.map((name) => (
        <figure key={name}>
          <TriangleBackground palette={name} cellSize={28} height={110} style={{ borderRadius: 12 }} />
          <figcaption>
            {paletteNames.indexOf(name)} · <strong>{name}</strong>
          </figcaption>
        </figure>
      ))}
    </div>
  ),
});

export const Ours = gallery(paletteNames.slice(28), 'Four vivid, two dark and four light.');
export const ColorBrewer = gallery(
  paletteNames.slice(0, 28),
  'Those of Trianglify for Android. All but Yl are ColorBrewer scales by Cynthia Brewer.',
);
