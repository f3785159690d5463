import type { Meta, StoryObj } from '@storybook/react-vite';
import { presets, type Preset } from '@triangle-kit/core/presets';
import {
  FloatingTriangles,
  TessellatedGrid,
  TriangleBackground,
  TriangleMosaic,
  TriangleNetwork,
  TriangleTerrain,
  useElementSize,
  type TrianglesProps,
} from '@triangle-kit/react';
import { useState, type CSSProperties } from 'react';
import { withSource } from './support/component-stories.js';

export default {
  title: 'Presets',
  parameters: {
    docs: {
      description: {
        component:
          'Finished looks from `@triangle-kit/core/presets`. Spread one on its component, and override what you like.',
      },
    },
  },
} satisfies Meta;

type LookProps = Omit<TrianglesProps, 'pattern' | 'color'> & {
  preset: Preset;
  brand?: string;
  seed?: string;
};

/** A preset on its component, with a color and a seed in place of its own if they are given. */
function Look({ preset: { pattern, options }, brand, seed, ...rest }: LookProps) {
  const props = { ...rest, ...(seed && { seed }) };
  const palette = brand && { palette: brand };
  switch (pattern) {
    case 'lowPoly':
      return <TriangleBackground {...options} {...palette} {...props} />;
    case 'mosaic':
      return <TriangleMosaic {...options} {...palette} {...props} />;
    case 'tessellation':
      return <TessellatedGrid {...options} {...(brand && { color: brand })} {...props} />;
    case 'floating':
      return <FloatingTriangles {...options} {...palette} {...props} />;
    case 'terrain':
      return <TriangleTerrain {...options} {...palette} {...props} />;
    case 'network':
      return <TriangleNetwork {...options} {...palette} {...props} />;
  }
}

const CENTERED: CSSProperties = { display: 'grid', placeContent: 'center', textAlign: 'center' };

/** The window that each tile is a small copy of. */
const WINDOW = { width: 1280, height: 800 };

function Tile({ preset, brand }: { preset: Preset; brand?: string }) {
  const [ref, { width }] = useElementSize();
  const scale = width / WINDOW.width;
  const [hovered, setHovered] = useState(false);
  return (
    <div
      ref={ref}
      style={{ aspectRatio: WINDOW.width / WINDOW.height, contain: 'strict' }}
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
    >
      {scale >= 0.1 && (
        <Look
          preset={preset}
          brand={brand}
          {...WINDOW}
          paused={!hovered}
          maxPixelRatio={scale * 2}
          style={{ ...CENTERED, scale: String(scale), transformOrigin: '0 0', color: preset.text }}
        >
          <strong style={{ fontSize: 100, letterSpacing: '-0.02em' }}>{preset.name}</strong>
        </Look>
      )}
    </div>
  );
}

const BRAND = { control: 'color', description: "A color in place of the preset's own." } as const;

export const Gallery: StoryObj<{ brand?: string }> = {
  argTypes: { brand: BRAND },
  parameters: {
    docs: withSource(
      `import { nebula } from '@triangle-kit/core/presets';

<TriangleBackground {...nebula} />`,
      'Every preset. One that moves does so under the pointer.',
    ).docs,
  },
  render: ({ brand }) => (
    <div style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(260px, 1fr))', gap: 6 }}>
      {presets.map((preset) => (
        <Tile key={preset.name} preset={preset} brand={brand} />
      ))}
    </div>
  ),
};

export const Hero: StoryObj<{ name: string; brand?: string; seed?: string }> = {
  args: { name: 'nebula' },
  argTypes: {
    name: { control: 'select', options: presets.map(({ name }) => name) },
    brand: BRAND,
    seed: { control: 'text' },
  },
  parameters: {
    docs: withSource(
      `<TriangleBackground {...nebula} style={{ color: '#ffffff' }}>
  <h1>Build something worth looking at</h1>
</TriangleBackground>`,
      'One preset at full size, behind text in its `text` color.',
    ).docs,
  },
  render({ name, brand, seed }, { viewMode }) {
    const preset = presets.find((entry) => entry.name === name) ?? presets[0];
    const height = viewMode === 'docs' ? 560 : '100vh';
    return (
      <Look preset={preset} brand={brand} seed={seed} style={{ ...CENTERED, height, color: preset.text }}>
        <div style={{ width: 'max(55vw, 340px)', maxWidth: '100%' }}>
          <h1 style={{ margin: 0, fontSize: 'max(5vw, 38px)', lineHeight: 1.1, letterSpacing: '-0.02em' }}>
            Build something
            <br />
            worth looking at
          </h1>
          <p style={{ fontSize: 'max(1.6vw, 17px)' }}>One line of code, and your page has a face.</p>
        </div>
      </Look>
    );
  },
};
