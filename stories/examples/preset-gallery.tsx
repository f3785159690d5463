import { floating, lowPoly, mosaic, network, terrain, tessellation } from 'triangle-kit/core';
import { presets, type Preset } from 'triangle-kit/core/presets';
import { Triangles, useElementSize } from 'triangle-kit';
import { useState } from 'react';

const PATTERNS = { floating, lowPoly, mosaic, network, terrain, tessellation };

// The window that each tile is a small copy of.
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
        <Triangles
          pattern={PATTERNS[preset.pattern]({ ...preset.options, brand })}
          {...WINDOW}
          paused={!hovered}
          maxPixelRatio={scale * 2}
          style={{
            display: 'grid',
            placeContent: 'center',
            scale: String(scale),
            transformOrigin: '0 0',
            color: preset.text,
          }}
        >
          <strong style={{ fontSize: 100, letterSpacing: '-0.02em' }}>{preset.name}</strong>
        </Triangles>
      )}
    </div>
  );
}

export const PresetGallery = ({ brand }: { brand?: string }) => (
  <div style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(260px, 1fr))', gap: 6 }}>
    {presets.map((preset) => (
      <Tile key={preset.name} preset={preset} brand={brand} />
    ))}
  </div>
);
