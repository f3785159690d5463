// A feature is code that most pages never run, and so load on demand. This table is the only place that imports it.

/** The options that decide which features a picture needs. They may be unchecked, as a component's props are. */
export interface FeatureOptions {
  [option: string]: unknown;
  pointer?: { mode?: unknown };
  coloring?: { mode?: unknown; speed?: unknown; x?: unknown; y?: unknown };
}

interface Row {
  load(): Promise<object>;
  /** Whether a picture with these options uses it. If this misses a use, the feature loads when that is reached. */
  isUsedBy?(options: FeatureOptions): unknown;
  /** Set if the picture is drawn without it until it arrives. */
  isOptional?: true;
}

/** The names of the built-in palettes start with a capital letter. A color name written that way, as 'Red', is missed. */
const isPaletteText = (palette: unknown) => typeof palette === 'string' && !/^[A-Z]\w+$/.test(palette);

export const FEATURES = {
  // `mount` carries these four, so only the lazy components load them. Whoever holds a player can call for any of them at once.
  svg: {
    load: () => import('./chunks/svg.js'),
    isUsedBy: ({ renderer, playerRef }) => renderer === 'svg' || playerRef,
  },
  light: {
    load: () => import('../effects/light.js'),
    isUsedBy: ({ light, playerRef }) => light || playerRef,
  },
  reveal: {
    load: () => import('../effects/reveal.js'),
    isUsedBy: ({ reveal, playerRef }) => reveal || playerRef,
  },
  contrast: {
    load: () => import('../effects/contrast.js'),
    isUsedBy: ({ contrast, playerRef }) => contrast || playerRef,
  },

  delaunay: {
    load: () => import('./chunks/delaunay.js'),
    isUsedBy: ({ points, grid = 'rectangle', variance }) =>
      points || (grid === 'rectangle' ? Number(variance) > 1 : grid !== 'poisson'),
  },
  palettes: {
    load: () => import('../color/made-palettes.js'),
    isUsedBy: ({ palette, coloring }) => [palette, coloring?.x, coloring?.y].some(isPaletteText),
  },
  flow: {
    load: () => import('../color/flow.js'),
    isUsedBy: ({ coloring }) => (coloring?.mode ?? coloring) === 'flow',
  },
  recolor: { load: () => import('./chunks/recolor.js'), isUsedBy: ({ brand, scheme }) => brand || scheme },
  scale: { load: () => import('./chunks/scale.js'), isUsedBy: ({ scale = 1 }) => scale !== 1 },
  cutouts: {
    load: () => import('./chunks/cutouts.js'),
    isUsedBy: ({ gap, halftone, dissolve }) => gap || halftone || dissolve,
  },
  sheen: { load: () => import('./chunks/sheen.js'), isUsedBy: ({ sheen }) => sheen },
  shards: {
    load: () => import('./chunks/shards.js'),
    isUsedBy: ({ assemble, pointer }) => assemble || pointer?.mode === 'scatter',
  },
  avoid: { load: () => import('../effects/avoid/avoid.js'), isUsedBy: ({ avoid }) => avoid },
  text: { load: () => import('../page/text/watch-text.js'), isUsedBy: ({ avoid }) => avoid },

  animation: {
    load: () => import('./chunks/animation.js'),
    isUsedBy: ({ motion, drift, shimmer, effect, coloring }) =>
      motion || drift || shimmer || effect || coloring?.speed,
    isOptional: true,
  },
  pointer: {
    load: () => import('./chunks/pointer.js'),
    isUsedBy: ({ pointer }) => pointer,
    isOptional: true,
  },
  transition: {
    load: () => import('../player/morph.js'),
    isUsedBy: ({ transition }) => transition,
    isOptional: true,
  },

  // No option tells of these: one is for a picture far larger than the window, and the other for `player.toBlob`.
  crop: { load: () => import('../player/cropper.js') },
  encoder: { load: () => import('../render/to-blob.js') },
} satisfies Record<string, Row>;

export type FeatureName = keyof typeof FEATURES;

const ROWS = Object.entries(FEATURES) as [FeatureName, Row][];

/** The features that a picture with these options uses. */
export const featuresUsedBy = (options: object): FeatureName[] =>
  ROWS.filter(([, row]) => row.isUsedBy?.(options as FeatureOptions)).map(([name]) => name);

export const isOptional = (name: FeatureName): boolean => 'isOptional' in FEATURES[name];
