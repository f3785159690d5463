import { TriangleText, type TriangleTextProps } from 'triangle-kit';
import type { CSSProperties } from 'react';
import { storyKit } from '../support/component-stories.js';

const { meta, example: bare } = storyKit('TriangleText', TriangleText);

const DARK = { background: '#0b0a14', color: '#ffffff' };
const LIGHT = { background: '#ffffff', color: '#14121f' };

const example = (props: Partial<TriangleTextProps>, words: string, style: CSSProperties, lang?: string) =>
  bare(props, (all) => (
    <div lang={lang} style={{ padding: '12vmin 6vmin', fontSize: 'clamp(56px, 13vw, 168px)', ...style }}>
      <h1 style={{ margin: 0, fontSize: '1em', fontWeight: 800, lineHeight: 1.1, textAlign: 'center' }}>
        <TriangleText {...all}>{words}</TriangleText>
      </h1>
    </div>
  ));

export default { ...meta, title: 'Components/TriangleText' };

/** It is real text: select it, search for it, or resize the window. */
export const Headline = example({}, 'Ship faster', DARK);
/** Every facet keeps a contrast of 3 to 1 against the page. */
export const OnALightPage = example({ brand: '#e11d48', scheme: 'light' }, 'Cut to shine', LIGHT);
export const Moving = example({ brand: '#f5a50b', shimmer: true, light: { follow: 'pointer' } }, '404', {
  ...DARK,
  fontSize: 'clamp(120px, 30vw, 340px)',
});
/** The facets follow the inherited font, including letters that overhang. */
export const Italic = example({ brand: '#0ea5e9' }, 'Effortlessly', {
  ...DARK,
  fontFamily: 'Georgia, serif',
  fontStyle: 'italic',
});
export const Japanese = example({ brand: '#10b981' }, '宝石の輝き', DARK, 'ja');
export const Arabic = example({ brand: '#2563eb' }, 'مرحبا بالعالم', { ...LIGHT, direction: 'rtl' }, 'ar');
/** Without `contrast`, the stone has its full range of shadows and highlights. Keep it for decoration. */
export const FullRange = example(
  { contrast: false, scheme: 'dark', sheen: { edges: 0.8 } },
  'Amethyst',
  DARK,
);
