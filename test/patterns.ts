import {
  floating,
  fromImage,
  fromShape,
  lowPoly,
  mosaic,
  network,
  terrain,
  tessellation,
} from '@triangle-kit/core';

export function makeImage(width, height, colorAt) {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++)
    data.set(colorAt(pixel % width, Math.floor(pixel / width)), pixel * 4);
  return { width, height, data };
}

/** A sun over a sky that fades. */
export const SUNSET = makeImage(320, 240, (x, y) =>
  Math.hypot(x - 200, y - 90) < 50 ? [255, 200, 60, 255] : [y, 40, 220 - y / 2, 255],
);

/** A blue plate with a white diamond on it. */
export const PLATE = {
  version: 1,
  width: 300,
  height: 200,
  regions: [
    {
      outlines: [
        [20, 0, 280, 0, 300, 20, 300, 180, 280, 200, 20, 200, 0, 180, 0, 20],
        [150, 50, 100, 100, 150, 150, 200, 100],
      ],
      colors: ['#1668f0'],
    },
    { outlines: [[150, 50, 200, 100, 150, 150, 100, 100]], colors: ['#ffffff'] },
  ],
};

/** Sampled once, so that a mesh that was traced for one test serves the next. */
let sampled;

/** Every built-in pattern, as a function of its options. `shared-lists.test.ts` holds this list equal to the kit's. */
export const PATTERNS = {
  lowPoly,
  mosaic,
  tessellation,
  floating,
  terrain: (options) => terrain({ cellSize: 160, sky: ['navy', 'steelblue'], ...options }),
  network: (options) => network({ cellSize: 200, ...options }),
  fromImage(options) {
    sampled ??= fromImage(SUNSET).options.image;
    return fromImage(sampled, { count: 120, ...options });
  },
  fromShape: (options) => fromShape(PLATE, { sheen: false, ...options }),
};

// These name the exceptions, so that a new pattern gets every test until it is named here.
const allBut = (...names) => Object.keys(PATTERNS).filter((name) => !names.includes(name));

/** Those whose every triangle is a facet of its own, which an effect may shrink or hide. */
export const FACETED_PATTERNS = allBut('terrain', 'network');

/** Those that cover the view edge to edge. */
export const MESH_PATTERNS = allBut('terrain', 'network', 'floating', 'fromShape');

/** Options of a pattern's own that give it another kind of motion. */
export const MOVING_VARIANTS = {
  'terrain that travels': (options) => terrain({ relief: 'mountains', cellSize: 100, ...options }),
  'lowPoly with flowing color': (options) =>
    lowPoly({ coloring: { mode: 'flow', scale: 200, speed: 3 }, ...options }),
  'floating with a turning hue': (options) =>
    floating({ palette: 'Spectral', hueSpeed: 25, velocity: 9, ...options }),
};
