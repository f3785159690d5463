import {
  floating,
  fromImage,
  lowPoly,
  mosaic,
  network,
  terrain,
  tessellation,
  type PatternOptions,
} from '../../packages/core/src/index.js';
import { resolvePlayerOptions } from '../../packages/core/src/player/player-options.js';
import { CARD_DEFAULTS } from '../../packages/react/src/components/expanding-card/card-options.js';
import { valueAt } from './values.js';

const BLANK = { width: 1, height: 1, data: new Uint8Array(4) };

/** The options that are off until set, and then have defaults of their own. */
export const EFFECTS = {
  drift: true,
  shimmer: true,
  light: true,
  pointer: true,
  halftone: true,
  dissolve: true,
  reveal: {},
  contrast: { against: '#ffffff' },
} satisfies PatternOptions;

/** Each relief has its own defaults for these. */
const BY_RELIEF = Object.fromEntries(
  ['horizon', 'travel', 'palette', 'sky', 'fog', 'gloss'].map((name) => [name, undefined]),
);

/** Each component's real defaults, asked of the code that applies them. Effects are on, to show theirs. */
const DEFAULTS: Record<string, object> = {
  TriangleBackground: { ...lowPoly(EFFECTS).options, animate: false },
  TriangleMosaic: mosaic(EFFECTS).options,
  TessellatedGrid: tessellation(EFFECTS).options,
  FloatingTriangles: floating(EFFECTS).options,
  TriangleTerrain: { ...terrain(EFFECTS).options, ...BY_RELIEF },
  TriangleNetwork: network(EFFECTS).options,
  TriangleImage: fromImage(BLANK, EFFECTS).options,
  ExpandingCard: { ...CARD_DEFAULTS, backdrop: lowPoly().options },
};

/** The default of a prop, or of one of its fields, such as `drift.amount`. */
export function defaultOf(component: string, path: string): unknown {
  if (path in EFFECTS) return false;
  // Neither a text color nor an own color has one.
  if (path === 'contrast.against' || path.startsWith('palette.')) return undefined;
  return valueAt(
    { ...resolvePlayerOptions({}), ...DEFAULTS[component] },
    path === 'coloring' ? 'coloring.mode' : path,
  );
}
