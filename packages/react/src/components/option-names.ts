// The props that are options, and so stay off the div. They are listed here so that no code of core's
// has to run to tell, and a test holds them equal to core's own.
export const PLAYER =
  'renderer quality paused speed time fps maxPixelRatio stopAfter transition reducedMotion onReady onError';

export const EVERY_PATTERN =
  'seed loop fill strokeWidth strokeColor background drift pointer light sheen shimmer opacity gap halftone dissolve reveal assemble effect avoid contrast scale brand scheme';

export const LOW_POLY =
  'palette cellSize variance grid points bleedX bleedY fillViewCompletely tile coloring colorSpace colorFuzz';
export const MOSAIC = 'palette xResolution yResolution shapeFuzz diagonals coloring colorSpace colorFuzz';
export const TESSELLATION =
  'size hue hueRange saturation lightness lightnessRange maxAlpha frequency color debug';
export const FLOATING = 'palette count velocity overflow red green blue alpha hueSpeed';
export const TERRAIN = 'palette relief amplitude cellSize horizon travel sky fog gloss parallax';
export const NETWORK = 'palette cellSize velocity dotSize lineWidth faceOpacity reach';
export const IMAGE = 'count fit image';
export const SHAPE = 'count depth palette tilt shape';
