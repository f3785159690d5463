import type { CSSProperties } from 'react';

/**
 * The parts of the card that can be restyled. `title` and `subtitle` are in the grid; `heading` and `lead` are the
 * same texts in the article.
 */
export type CardPart =
  'card' | 'thumbnail' | 'title' | 'subtitle' | 'scrim' | 'article' | 'heading' | 'lead' | 'close';

export const FILL: CSSProperties = { position: 'absolute', inset: 0 };

export const DIALOG: CSSProperties = {
  position: 'fixed',
  inset: 0,
  width: '100%',
  height: '100%',
  maxWidth: 'none',
  maxHeight: 'none',
  margin: 0,
  padding: 0,
  border: 0,
  overflow: 'clip',
  background: 'none',
};

export const PANEL: CSSProperties = {
  position: 'absolute',
  overflowX: 'hidden',
  overscrollBehavior: 'contain',
  // It takes the focus only from a click on the article, so that keys go on scrolling it.
  outline: 'none',
};

/** Sticky rather than fixed, because keys scroll only what the focused element scrolls with. */
export const TOOLBAR: CSSProperties = { position: 'sticky', top: 0, height: 0, zIndex: 1 };

export const COVER: CSSProperties = { display: 'block', maxWidth: 'none', objectFit: 'cover' };

/** What the choreography needs of a part, whatever it looks like. */
export const STRUCTURE: Partial<Record<CardPart, CSSProperties>> = {
  card: {
    display: 'flex',
    flexDirection: 'column',
    width: '100%',
    height: '100%',
    overflow: 'hidden',
    cursor: 'pointer',
  },
  thumbnail: { display: 'block', width: '100%', objectFit: 'cover' },
  title: { display: 'block' },
  subtitle: { display: 'block' },
  scrim: FILL,
  article: { position: 'relative', boxSizing: 'border-box' },
  close: { position: 'absolute', cursor: 'pointer' },
};

const SURFACE: CSSProperties = { background: 'Canvas', color: 'CanvasText' };

/** The default look, which a class for the part replaces. System colors follow the page's `color-scheme`. */
export const LOOK: Record<CardPart, CSSProperties> = {
  card: {
    ...SURFACE,
    padding: '0 0 18px',
    border: 0,
    borderRadius: 16,
    boxShadow: '0 0 0 1px #8882, 0 10px 30px -12px #0005',
    font: 'inherit',
    textAlign: 'start',
  },
  thumbnail: { aspectRatio: '3 / 2' },
  title: { padding: '16px 20px 0', fontSize: '1.125em', fontWeight: 650, lineHeight: 1.3 },
  subtitle: { padding: '4px 20px 0', fontSize: '0.9em', opacity: 0.72 },
  scrim: { background: 'var(--backdrop, none) Canvas' },
  article: {
    ...SURFACE,
    width: 'min(46rem, 100% - 24px)',
    margin: '-56px auto 48px',
    padding: 'clamp(24px, 5vw, 56px)',
    borderRadius: 20,
    boxShadow: '0 24px 64px -24px #0008',
    lineHeight: 1.65,
  },
  heading: { margin: 0, fontSize: 'clamp(1.75em, 5vw, 2.5em)', lineHeight: 1.15, letterSpacing: '-0.02em' },
  lead: { margin: '8px 0 28px', fontSize: '1.125em', opacity: 0.72 },
  close: {
    ...SURFACE,
    top: 16,
    insetInlineEnd: 16,
    display: 'grid',
    placeItems: 'center',
    width: 44,
    height: 44,
    padding: 0,
    border: 0,
    borderRadius: '50%',
    boxShadow: '0 2px 12px #0004',
  },
};

const OUTLINED: CSSProperties = { border: '1px solid' };

/** Added to the default styles under forced colors, where no shadow shows. */
export const FORCED_LOOK: Partial<Record<CardPart, CSSProperties>> = {
  card: OUTLINED,
  article: OUTLINED,
  close: OUTLINED,
};
