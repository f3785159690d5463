import type { Meta } from '@storybook/react-vite';
import { paletteNames, type Palette } from '@triangle-kit/core';
import { TriangleBackground } from '@triangle-kit/react';
import chroma from 'chroma-js';
import { useState, type CSSProperties, type ReactNode } from 'react';
import { withSource, type Story } from './support/component-stories.js';

export default {
  title: 'Palettes',
  parameters: {
    docs: {
      description: {
        component:
          "Give `palette` a name in any letter case, an index, your brand color, a list of colors, pasted text, an object of shades, a chroma-js scale, or `'random'`.",
      },
    },
  },
} satisfies Meta;

const Tile = ({ palette, seed, children }: { palette: Palette; seed?: string; children: ReactNode }) => (
  <figure>
    <TriangleBackground
      palette={palette}
      seed={seed}
      cellSize={28}
      height={110}
      style={{ borderRadius: 12 }}
    />
    <figcaption>{children}</figcaption>
  </figure>
);

const tiles = (source: string, description: string, children: ReactNode): Story => ({
  parameters: withSource(source, description),
  render: () => <div className="tiles">{children}</div>,
});

const gallery = (names: readonly string[], description: string) =>
  tiles(
    `<TriangleBackground palette="${names[0]}" />`,
    description,
    names.map((name) => (
      <Tile key={name} palette={name}>
        {paletteNames.indexOf(name)} · <strong>{name}</strong>
      </Tile>
    )),
  );

export const Ours = gallery(paletteNames.slice(28), 'Four vivid, two dark and four light.');
export const ColorBrewer = gallery(
  paletteNames.slice(0, 28),
  'Those of Trianglify for Android. All but Yl are ColorBrewer scales by Cynthia Brewer.',
);

const BRAND_COLORS =
  '#7c3aed #635bff #1877f2 #1da1f2 #0abab5 #1db954 #00704a #76b900 #ffdb00 #ff9900 #f37021 #f40009 #e11d48 #e20074 #4a154b #ffd1dc #0f172a #111111 #808080 #fafafa';

export const OneColor = tiles(
  '<TriangleBackground palette="#7c3aed" />',
  'One color gives a palette from dark to light, with the color itself in the middle. For a flat color, put it in a list.',
  BRAND_COLORS.split(' ').map((color) => (
    <Tile key={color} palette={color}>
      {color}
    </Tile>
  )),
);

function BrandPicker() {
  const [brand, setBrand] = useState('#e11d48');
  return (
    <div style={{ '--brand': brand } as CSSProperties}>
      <label className="toolbar">
        --brand <input type="color" value={brand} onChange={(event) => setBrand(event.target.value)} />
      </label>
      <TriangleBackground palette="var(--brand)" height={320} />
    </div>
  );
}

export const Variable: Story = {
  parameters: withSource(
    '<TriangleBackground palette="var(--brand)" />',
    'The palette follows the variable. If it holds bare channels, such as `222 47% 11%`, write `hsl(var(--brand))`.',
  ),
  render: () => <BrandPicker />,
};

const LINK = 'https://coolors.co/palette/5f0f40-9a031e-e36414-fb8b24-ffd166';

function PasteBox() {
  const [text, setText] = useState(LINK);
  const [problem, setProblem] = useState('');
  return (
    <>
      <label className="toolbar">
        Paste colors
        <textarea
          rows={2}
          style={{ flex: 1 }}
          value={text}
          onChange={(event) => {
            setProblem('');
            setText(event.target.value);
          }}
        />
      </label>
      <TriangleBackground
        palette={text}
        height={320}
        transition={0.4}
        onError={(error) => setProblem(error.message)}
      />
      <p className="toolbar" role="status">
        {problem}
      </p>
    </>
  );
}

export const PastedText: Story = {
  parameters: withSource(
    `<TriangleBackground palette="${LINK}" />`,
    'Colors between hyphens, commas, spaces or new lines, a JSON list, CSS variables, or a coolors.co link, which is read and never fetched.',
  ),
  render: () => <PasteBox />,
};

const SHADES = { 200: '#a5f3fc', 400: '#22d3ee', 600: '#0891b2', 800: '#155e75', 950: '#083344' };

export const ShadesAndScales = tiles(
  `<TriangleBackground palette={colors.cyan} />
<TriangleBackground palette={chroma.scale(['navy', 'gold']).mode('lch')} />
<TriangleBackground palette={chroma('tomato').darken()} />`,
  'An object of shades, as Tailwind and Radix export them, and the colors and scales of chroma-js. All are compared by value, so they may be written inline.',
  <>
    <Tile palette={SHADES}>Shades</Tile>
    <Tile palette={chroma.scale(['navy', 'gold']).mode('lch')}>A chroma-js scale</Tile>
    <Tile palette={chroma('tomato').darken()}>A chroma-js color</Tile>
  </>,
);

export const Random = tiles(
  '<TriangleBackground seed={user.id} palette="random" />',
  'A palette made from the seed, so that each user has a cover of their own, and keeps it.',
  Array.from({ length: 24 }, (_, index) => `user-${index + 1}`).map((seed) => (
    <Tile key={seed} palette="random" seed={seed}>
      {seed}
    </Tile>
  )),
);
