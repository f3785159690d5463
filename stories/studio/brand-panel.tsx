import type { ReactElement } from 'react';
import { ColorField } from './color-field.js';
import type { Theme } from './design.js';
import { labelOf } from './fields.js';
import { withTheme } from './fit.js';
import { withColors } from './own-colors.js';
import { Segments } from './segments.js';
import type { StudioState } from './use-studio.js';

const BRANDS = {
  Rose: '#e11d48',
  Orange: '#f97316',
  Amber: '#fbbf24',
  Green: '#16a34a',
  Teal: '#0d9488',
  Blue: '#2563eb',
  Violet: '#7c3aed',
};

/** The user's colors and theme, which every preset takes. */
export function BrandPanel(studio: StudioState): ReactElement {
  const { design, edit } = studio;
  const dot = (name: string, color?: string) => (
    <button
      key={name}
      aria-label={name}
      title={name}
      aria-pressed={color ? String(design.colors) === color : !design.colors && !design.options.brand}
      style={{ background: color }}
      onClick={() => edit(() => withColors(design, color ? [color] : undefined))}
    />
  );
  return (
    <section className="group brand-panel" aria-label="Your brand">
      <h2>Your brand</h2>
      <ColorField {...studio} />
      <div className="dots">
        {dot('Original colors')}
        {Object.entries(BRANDS).map(([name, color]) => dot(name, color))}
      </div>
      <Segments<Theme | 'original'>
        label="Theme"
        choices={['original', 'light', 'dark']}
        nameOf={labelOf}
        value={design.theme ?? 'original'}
        onChange={(theme) => edit(() => withTheme(design, theme === 'original' ? undefined : theme))}
      />
    </section>
  );
}
