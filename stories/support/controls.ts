import { paletteNames } from 'triangle-kit/core';
import type { ArgTypes } from '@storybook/react-vite';
import { WAYS } from '../../packages/core/src/effects/dissolve-ways.js';

export type Condition = ArgTypes[string]['if'];

export interface Control extends Pick<ArgTypes[string], 'control' | 'options'> {
  /** The slider's number stands for a percentage. */
  percent?: boolean;
  /** The field that the control's value stands for, once the option is an object. */
  bare?: string;
  /** The control shows while one of these holds. By default, a field's shows while its option is on. */
  when?: Condition[];
  /** What a list holds at first. */
  sample?: unknown[];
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
const json: Control = { control: 'object' };
const list = (...sample: unknown[]): Control => ({ ...json, sample });
/** The kit's own palettes come before the 28 from Trianglify for Android. */
const palette = choice(...paletteNames.slice(28), ...paletteNames.slice(0, 28));
/** Unlike a radio button, a menu can be unset again. */
const menu = (...options: (string | number)[]): Control => ({ control: 'select', options });
const follow = menu('pointer');
const unless = (arg: string, control: Control): Control => ({ ...control, when: [{ arg, truthy: false }] });
const inMode = (control: Control, ...modes: string[]): Control => ({
  ...control,
  when: modes.map((eq) => ({ arg: 'coloring', eq })),
});
const inGradient = (control: Control) => inMode(control, 'linearGradient', 'radialGradient');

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
    defaultOpen: toggle,
    closeLabel: text,
    classNames: json,
    styles: json,
  },
  Picture: { src: text, alt: text, fit: choice('cover', 'contain'), loading: choice('eager', 'lazy') },
  'Your page': {
    brand: { ...color, bare: 'color' },
    'brand.vary': share,
    scheme: menu('light', 'dark', 'auto'),
    scale: menu('auto', 0.5, 0.75, 1.5, 2),
    avoid: toggle,
    'avoid.style': choice('tone', 'clear'),
    'avoid.feather': slider(0, 600),
    'avoid.ratio': slider(1, 21, 0.5),
    'avoid.elements': text,
    'avoid.areas': list({ x: '10%', y: '40%', width: '40%', height: '20%', color: '#ffffff' }),
  },
  Shape: {
    seed: text,
    cellSize: slider(10, 300),
    relief: choice('waves', 'mountains', 'dunes'),
    amplitude: slider(0, 3, 0.05),
    horizon: share,
    variance: { ...slider(0, 2, 0.05), when: [{ arg: 'grid', neq: 'poisson' }] },
    grid: choice('rectangle', 'hexagon', 'circle', 'poisson'),
    xResolution: slider(1, 64),
    yResolution: slider(1, 64),
    shapeFuzz: share,
    diagonals: choice('ne-sw', 'nw-se', 'alternating', 'random'),
    size: slider(20, 300),
    count: slider(1, 200),
    depth: share,
    dotSize: slider(0, 16, 0.1),
    lineWidth: slider(0, 6, 0.1),
    reach: slider(0, 600),
    overflow: share,
    tile: toggle,
  },
  Color: {
    palette: unless('palette_0', palette),
    // The first own color always shows, and brings the others.
    'palette.0': { ...color, when: [undefined] },
    ...Object.fromEntries(
      [1, 2, 3].map((index) => [`palette.${index}`, { ...color, when: [{ arg: 'palette_0' }] }]),
    ),
    sky: list('#1b1147', '#8a2f80', '#ffd9a0'),
    fog: share,
    gloss: share,
    colorSpace: choice('oklab', 'oklch', 'lab', 'hsl', 'rgb'),
    'colorFuzz.hue': share,
    'colorFuzz.saturation': share,
    'colorFuzz.lightness': slider(0, 1, 0.005),
    'colorFuzz.alpha': share,
    color,
    hue: unless('color', slider(0, 360)),
    hueRange: slider(0, 180),
    saturation: unless('color', slider(0, 100)),
    lightness: unless('color', slider(0, 100)),
    lightnessRange: slider(0, 50),
    maxAlpha: share,
    faceOpacity: share,
    ...range('red', unless('palette', slider(0, 255))),
    ...range('green', unless('palette', slider(0, 255))),
    ...range('blue', unless('palette', slider(0, 255))),
    ...range('alpha', share),
    debug: toggle,
  },
  Coloring: {
    coloring: {
      ...choice('axes', 'lattice', 'random', 'single', 'linearGradient', 'radialGradient', 'spots', 'flow'),
      bare: 'mode',
    },
    'coloring.x': inMode(palette, 'axes'),
    'coloring.y': inMode(palette, 'axes'),
    'coloring.bias': inMode(share, 'axes'),
    'coloring.color': inMode(color, 'single'),
    'coloring.start.x': inGradient(percent()),
    'coloring.start.y': inGradient(percent()),
    'coloring.end.x': inGradient(percent()),
    'coloring.end.y': inGradient(percent()),
    'coloring.stops': inGradient(list([0, '#9c27b0'], [0.5, '#03a9f4'], [1, '#ffc107'])),
    'coloring.spots': inMode(
      list({ x: '15%', y: '20%', color: '#22d3ee' }, { x: '85%', y: '80%', color: '#6d28d9' }),
      'spots',
    ),
    'coloring.spotIntensity': inMode(slider(0.05, 1, 0.05), 'spots'),
    'coloring.scale': inMode(slider(50, 2000, 10), 'flow'),
    'coloring.warp': inMode(slider(0, 4, 0.05), 'flow'),
    'coloring.speed': inMode(slider(0, 10, 0.1), 'flow'),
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
    sheen: toggle,
    'sheen.amount': share,
    'sheen.edges': share,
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
    'pointer.mode': choice('glow', 'repel', 'attract', 'scatter'),
    'pointer.radius': slider(20, 800),
    'pointer.strength': share,
    parallax: share,
    tilt: share,
  },
  Assemble: {
    assemble: toggle,
    'assemble.duration': slider(0, 6, 0.1),
    'assemble.from': choice('around', 'left', 'right', 'top', 'bottom'),
    'assemble.progress': share,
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
    stopAfter: slider(0, 20, 0.5),
    transition: slider(0, 3, 0.1),
    reducedMotion: choice('respect', 'ignore'),
  },
  Layout: {
    position: choice('fixed', 'absolute', 'relative'),
    width: slider(50, 1600),
    height: slider(50, 1000),
    points: list([20, 20], [320, 30], [170, 100], [40, 180], [300, 170]),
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
  TriangleShape: { count: slider(20, 2000, 10) },
  TriangleText: { count: slider(100, 5000, 50) },
};

/** Props that a component takes and has no use for. */
export const NO_EFFECT: Record<string, string[]> = { TriangleNetwork: ['drift', 'light', 'gap', 'halftone'] };

/** Props that only code can give. They are described, with no control. Without `onOpenChange`, `open` could never close. */
export const CODE_ONLY = [
  'pattern',
  'effect',
  'onReady',
  'onError',
  'playerRef',
  'portalRef',
  'onMove',
  'open',
  'onOpenChange',
  'label',
  'children',
];
