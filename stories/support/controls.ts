import { paletteNames } from '@triangle-kit/core';
import type { ArgTypes } from '@storybook/react-vite';
import { WAYS } from '../../packages/core/src/effects/dissolve-ways.js';

export interface Control extends Pick<ArgTypes[string], 'control' | 'options'> {
  /** The slider's number stands for a percentage. */
  percent?: boolean;
}

const slider = (min: number, max: number, step = 1): Control => ({
  control: { type: 'range', min, max, step },
});
const choice = (...options: string[]): Control => ({
  control: options.join('').length > 24 ? 'select' : 'inline-radio',
  options,
});
const percent = (min = 0, max = 100): Control => ({ ...slider(min, max), percent: true });
const range = (name: string, control: Control) => ({ [`${name}.0`]: control, [`${name}.1`]: control });
const share = slider(0, 1, 0.01);
const toggle: Control = { control: 'boolean' };
const color: Control = { control: 'color' };
const text: Control = { control: 'text' };
const list: Control = { control: 'object' };
const palette = choice(...paletteNames.slice(28), ...paletteNames.slice(0, 28));
const follow = choice('pointer');

/** A control for each prop and field, by group. A component shows those that it has. */
export const CONTROLS: Record<string, Record<string, Control>> = {
  Card: {
    title: text,
    subtitle: text,
    image: text,
    clip: choice('circle', 'triangle'),
    invert: toggle,
    duration: slider(0, 4, 0.1),
    'backdrop.palette': palette,
    'backdrop.cellSize': slider(30, 250),
    'backdrop.seed': text,
    open: toggle,
    defaultOpen: toggle,
    closeLabel: text,
    classNames: list,
    styles: list,
  },
  Picture: { src: text, alt: text, fit: choice('cover', 'contain') },
  Shape: {
    seed: text,
    cellSize: slider(10, 300),
    relief: choice('waves', 'mountains', 'dunes'),
    amplitude: slider(0, 3, 0.05),
    horizon: share,
    variance: slider(0, 2, 0.05),
    grid: choice('rectangle', 'hexagon', 'circle', 'poisson'),
    xResolution: slider(1, 64),
    yResolution: slider(1, 64),
    shapeFuzz: share,
    diagonals: choice('ne-sw', 'nw-se', 'alternating', 'random'),
    size: slider(20, 300),
    count: slider(1, 200),
    dotSize: slider(0, 16, 0.1),
    lineWidth: slider(0, 6, 0.1),
    reach: slider(0, 600),
    overflow: share,
    tile: toggle,
  },
  Color: {
    palette,
    // A list of your own colors, which takes the place of the named palette.
    ...Object.fromEntries([0, 1, 2, 3].map((index) => [`palette.${index}`, color])),
    sky: list,
    fog: share,
    gloss: share,
    colorSpace: choice('oklab', 'oklch', 'lab', 'hsl', 'rgb'),
    'colorFuzz.hue': share,
    'colorFuzz.saturation': share,
    'colorFuzz.lightness': slider(0, 1, 0.005),
    'colorFuzz.alpha': share,
    color,
    hue: slider(0, 360),
    hueRange: slider(0, 180),
    saturation: slider(0, 100),
    lightness: slider(0, 100),
    lightnessRange: slider(0, 50),
    maxAlpha: share,
    faceOpacity: share,
    ...range('red', slider(0, 255)),
    ...range('green', slider(0, 255)),
    ...range('blue', slider(0, 255)),
    ...range('alpha', share),
    debug: toggle,
  },
  Coloring: {
    coloring: choice(
      'axes',
      'lattice',
      'random',
      'single',
      'linearGradient',
      'radialGradient',
      'spots',
      'flow',
    ),
    'coloring.x': palette,
    'coloring.y': palette,
    'coloring.bias': share,
    'coloring.color': color,
    'coloring.start.x': percent(),
    'coloring.start.y': percent(),
    'coloring.end.x': percent(),
    'coloring.end.y': percent(),
    'coloring.stops': list,
    'coloring.spots': list,
    'coloring.spotIntensity': slider(0.05, 1, 0.05),
    'coloring.scale': slider(50, 2000, 10),
    'coloring.warp': slider(0, 4, 0.05),
    'coloring.speed': slider(0, 10, 0.1),
  },
  Paint: {
    fill: toggle,
    strokeWidth: slider(0, 10, 0.05),
    strokeColor: color,
    gap: slider(0, 40, 0.5),
    opacity: share,
    background: color,
  },
  Motion: {
    animate: toggle,
    loop: slider(1, 60),
    velocity: slider(0, 500),
    travel: slider(-10, 10, 0.1),
    hueSpeed: slider(-180, 180),
    ...range('frequency', slider(0, 10, 0.1)),
    drift: toggle,
    'drift.amount': share,
    'drift.speed': slider(0, 10, 0.1),
    shimmer: toggle,
    'shimmer.amount': share,
    'shimmer.speed': slider(0, 10, 0.1),
  },
  Light: {
    light: toggle,
    'light.x': percent(-50, 150),
    'light.y': percent(-50, 150),
    'light.height': percent(1, 200),
    'light.color': color,
    'light.ambient': share,
    'light.depth': slider(0, 3, 0.05),
    'light.follow': follow,
  },
  Pointer: {
    pointer: toggle,
    'pointer.mode': choice('glow', 'repel', 'attract'),
    'pointer.radius': slider(20, 800),
    'pointer.strength': share,
    parallax: share,
  },
  // The two ends of a range meet in the middle, so that no place of the sliders is an error.
  Halftone: {
    halftone: toggle,
    'halftone.min': slider(0, 0.5, 0.01),
    'halftone.max': slider(0.5, 1, 0.01),
    'halftone.invert': toggle,
  },
  Dissolve: {
    dissolve: toggle,
    'dissolve.toward': choice(...Object.keys(WAYS)),
    'dissolve.start': slider(0, 0.5, 0.01),
    'dissolve.end': slider(0.5, 1, 0.01),
    'dissolve.scatter': share,
    'dissolve.style': choice('fade', 'scale'),
  },
  Reveal: {
    reveal: toggle,
    'reveal.x': percent(),
    'reveal.y': percent(),
    'reveal.radius': percent(0, 150),
    'reveal.feather': slider(0, 400),
    'reveal.invert': toggle,
    'reveal.follow': follow,
    'reveal.style': choice('fade', 'scale'),
    'reveal.duration': slider(0, 2, 0.05),
  },
  Contrast: { contrast: toggle, 'contrast.against': color, 'contrast.ratio': slider(1, 21, 0.5) },
  Player: {
    renderer: choice('auto', 'canvas', 'svg', 'webgl'),
    quality: choice('auto', 'full'),
    paused: toggle,
    speed: slider(-4, 4, 0.1),
    time: slider(0, 60, 0.1),
    fps: slider(1, 144),
    maxPixelRatio: slider(0.25, 4, 0.25),
    transition: slider(0, 3, 0.1),
    reducedMotion: choice('respect', 'ignore'),
  },
  Layout: {
    position: choice('fixed', 'absolute', 'relative'),
    width: slider(50, 1600),
    height: slider(50, 1000),
    points: list,
    bleedX: slider(0, 400),
    bleedY: slider(0, 400),
    fillViewCompletely: toggle,
  },
};

/** Where a component's prop needs another control than its namesakes. */
export const OVERRIDES: Record<string, Record<string, Control>> = {
  TriangleTerrain: { cellSize: slider(16, 300) },
  TriangleNetwork: { cellSize: slider(36, 300), velocity: slider(0, 120) },
  TriangleImage: { count: slider(50, 10_000, 50) },
};

/** Props that only code can give. They are described, with no control. */
export const CODE_ONLY = ['pattern', 'effect', 'onError', 'playerRef', 'onMove', 'onOpenChange'];
