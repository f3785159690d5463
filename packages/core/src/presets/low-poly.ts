import type { LowPolyOptions } from '../patterns/low-poly.js';

/** Green and violet light that flows along the top of a night sky. */
export const aurora: LowPolyOptions = {
  seed: 'aurora',
  background: '#03102b',
  palette: ['#5b1fe0', '#1660f0', '#00b8d9', '#0cf0a0'],
  coloring: { mode: 'flow', scale: 460, warp: 2, speed: 1 },
  colorFuzz: { hue: 0.03, saturation: 0, lightness: 0.08 },
  cellSize: 40,
  dissolve: { toward: 'bottom', start: 0, end: 0.56, scatter: 0.15 },
  drift: { speed: 0.5 },
};

/** Stained glass that glimmers around a dark middle. */
export const cathedral: LowPolyOptions = {
  seed: 'cathedral',
  background: '#0b0620',
  palette: ['#00d5c0', '#1560ff', '#7a2bf0', '#f0187c', '#ff8a1f'],
  coloring: { mode: 'linearGradient', start: { x: '0%', y: '0%' }, end: { x: '100%', y: '100%' } },
  colorFuzz: { hue: 0.2, saturation: 0, lightness: 0.14 },
  grid: 'poisson',
  cellSize: 84,
  gap: 5,
  reveal: { invert: true, radius: '66%', feather: '46%' },
  shimmer: { amount: 0.3, speed: 0.6 },
};

/** Facets that drift, from lemon to grapefruit. */
export const citrus: LowPolyOptions = {
  seed: 'citrus',
  background: '#ffffff',
  palette: ['#ff6f61', '#ff9433', '#ffc928', '#fff07a'],
  coloring: { mode: 'radialGradient', start: { x: '105%', y: '105%' }, end: { x: '5%', y: '5%' } },
  grid: 'poisson',
  cellSize: 110,
  drift: { speed: 0.5 },
};

/** Bright scraps that drift around a white middle. */
export const confetti: LowPolyOptions = {
  seed: 'confetti',
  background: '#fffdf8',
  palette: ['#ff4d6d', '#ffb703', '#06d6a0', '#3a86ff', '#9b5de5'],
  coloring: 'random',
  grid: 'poisson',
  cellSize: 84,
  halftone: { min: 0.28, max: 0.46 },
  reveal: { invert: true, radius: '50%', feather: '14%', style: 'scale' },
  drift: true,
};

/** Coals that glow along the bottom of the dark. */
export const ember: LowPolyOptions = {
  seed: 'ember',
  background: '#0d0306',
  palette: ['#4a0524', '#9c0a2c', '#ed2024', '#ff7a1a', '#ffd666'],
  coloring: { mode: 'linearGradient', start: { x: '50%', y: '52%' }, end: { x: '50%', y: '104%' } },
  colorFuzz: { hue: 0.03, saturation: 0.03, lightness: 0.1 },
  grid: 'poisson',
  cellSize: 52,
  gap: 0,
  dissolve: { toward: 'top', start: 0.15, end: 1, scatter: 0.2 },
  drift: { speed: 0.5 },
  shimmer: { amount: 0.2 },
};

/** An even lattice of deep green facets. */
export const emerald: LowPolyOptions = {
  seed: 'emerald',
  background: '#010f0d',
  palette: ['#04584f', '#059669', '#10c984'],
  coloring: { mode: 'linearGradient', start: { x: '10%', y: '90%' }, end: { x: '100%', y: '-10%' } },
  grid: 'hexagon',
  cellSize: 124,
  variance: 0,
  opacity: 0.6,
  light: { x: '90%', depth: 0.55, ambient: 0.45 },
};

/** Rings of fine gold lines on black. */
export const gilt: LowPolyOptions = {
  seed: 'gilt',
  background: '#0c0a08',
  palette: ['#a87422', '#f0c05a', '#fff0b8'],
  coloring: { mode: 'flow', scale: 400, warp: 1, speed: 1 },
  grid: 'circle',
  cellSize: 64,
  variance: 0,
  fill: false,
  strokeWidth: 1.4,
  reveal: { invert: true, radius: '60%', feather: '32%' },
};

/** Blue ice that rises from one corner of a white page. */
export const glacier: LowPolyOptions = {
  seed: 'glacier',
  background: '#f9fcff',
  palette: ['#2563eb', '#38bdf8', '#a5f3fc'],
  coloring: { mode: 'linearGradient', start: { x: '100%', y: '100%' }, end: { x: '55%', y: '45%' } },
  colorFuzz: { hue: 0.05, saturation: 0.1, lightness: 0.14 },
  grid: 'poisson',
  cellSize: 72,
  dissolve: { toward: 'top-left', start: 0, end: 0.6 },
  shimmer: { amount: 0.1, speed: 0.6 },
};

/** Magenta and violet clouds that flow around a dark middle. */
export const nebula: LowPolyOptions = {
  seed: 4,
  background: '#12044f',
  palette: ['#0b0440', '#2a10b8', '#7a1cf5', '#e016b8', '#ff3d7e'],
  coloring: { mode: 'flow', scale: 620, warp: 1.4, speed: 0.8 },
  colorFuzz: { hue: 0.03, saturation: 0.03, lightness: 0.09 },
  grid: 'poisson',
  cellSize: 48,
  reveal: { invert: true, radius: '65%', feather: '74%' },
  drift: { speed: 0.5 },
};

/** Near-black facets under a light that follows the pointer. */
export const obsidian: LowPolyOptions = {
  seed: 'obsidian',
  background: '#050609',
  palette: ['#4a5470', '#8e9bc7'],
  colorFuzz: { hue: 0, saturation: 0, lightness: 0 },
  grid: 'poisson',
  cellSize: 130,
  opacity: 0.36,
  light: [
    { x: '10%', y: '0%', color: '#e6eeff', ambient: 0.15, depth: 0.9, height: '25%', follow: 'pointer' },
    { x: '100%', y: '100%', color: '#9aa8ff', ambient: 0.15, depth: 0.9, height: '14%' },
  ],
  drift: { speed: 0.3 },
};

/** Pastel bands that flow like the colors in a pearl. */
export const opal: LowPolyOptions = {
  seed: 'opal',
  background: '#ffffff',
  palette: ['#2adee9', '#377cff', '#9b61ff', '#ff77c7', '#ffc894'],
  coloring: { mode: 'flow', scale: 620, warp: 1.7, speed: 0.8 },
  colorFuzz: { hue: 0.03, saturation: 0, lightness: 0.07 },
  grid: 'poisson',
  cellSize: 48,
  opacity: 0.45,
  drift: { speed: 0.5 },
};

/** Green halftone waves along the bottom of a black screen. */
export const phosphor: LowPolyOptions = {
  seed: 'phosphor',
  background: '#030708',
  palette: ['#036b57', '#10d98a', '#7dff6b'],
  coloring: { mode: 'flow', scale: 340, warp: 1.6, speed: 1.2 },
  colorFuzz: { hue: 0, saturation: 0, lightness: 0 },
  grid: 'hexagon',
  cellSize: 30,
  variance: 0,
  halftone: { min: 0.3, max: 0.92 },
  dissolve: { toward: 'top', start: 0.1, end: 0.44, scatter: 0 },
};

/** Quiet facets in white and the palest blue. */
export const porcelain: LowPolyOptions = {
  seed: 'porcelain',
  background: '#ffffff',
  palette: ['#7d9be8', '#d3e0ff'],
  coloring: { mode: 'linearGradient', start: { x: '100%', y: '100%' }, end: { x: '0%', y: '0%' } },
  colorFuzz: { hue: 0, saturation: 0, lightness: 0.16 },
  grid: 'poisson',
  cellSize: 130,
  opacity: 0.2,
};

/** A border of red, yellow and blue half squares on cream. */
export const quilt: LowPolyOptions = {
  seed: 'quilt',
  background: '#fbf5e9',
  palette: ['#f04e30', '#ffb81c', '#1b4db1', '#fbf5e9', '#f7b7b2'],
  coloring: 'random',
  colorFuzz: { hue: 0, saturation: 0, lightness: 0 },
  cellSize: 80,
  variance: 0,
  reveal: { invert: true, radius: '47%' },
};

/** Large blue facets that turn slowly in the light. */
export const sapphire: LowPolyOptions = {
  seed: 'sapphire',
  background: '#06145c',
  palette: ['#0c1fa3', '#1232d0', '#0b52f0', '#0a8cff', '#22c4ff'],
  coloring: { mode: 'linearGradient', start: { x: '72%', y: '72%' }, end: { x: '-30%', y: '-30%' } },
  grid: 'poisson',
  cellSize: 150,
  light: { depth: 0.6, ambient: 0.42 },
  drift: { speed: 0.4 },
};

/** Pink and orange halftone ink that flows around a cream middle. */
export const screenprint: LowPolyOptions = {
  seed: 'screenprint',
  background: '#fff6ea',
  palette: ['#f5127a', '#ff4d63', '#ff8a47', '#ffb84d'],
  coloring: { mode: 'flow', scale: '30%', warp: 1.4, speed: 0.7 },
  colorFuzz: { hue: 0, saturation: 0, lightness: 0 },
  grid: 'hexagon',
  cellSize: 30,
  variance: 0,
  halftone: { invert: true, min: 0.3, max: 0.95 },
  reveal: { invert: true, radius: '56%', feather: '22%', style: 'scale' },
};

/** A rainbow that breaks into shards around a white middle. */
export const shatter: LowPolyOptions = {
  seed: 'shatter',
  background: '#ffffff',
  palette: ['#ffc21a', '#ff4f6d', '#c026d3', '#4f46e5', '#06c8f0'],
  coloring: { mode: 'linearGradient', start: { x: '0%', y: '0%' }, end: { x: '100%', y: '100%' } },
  grid: 'poisson',
  cellSize: 46,
  reveal: { invert: true, radius: '64%', feather: '30%', style: 'scale' },
  drift: { speed: 0.5 },
};

/** A band of flowing color along the top of a white page. */
export const spectrum: LowPolyOptions = {
  seed: 'horizon',
  background: '#ffffff',
  palette: ['#22d3ee', '#6366f1', '#d946ef', '#fb7185', '#fbbf24'],
  coloring: { mode: 'flow', scale: 520, warp: 1.4, speed: 1 },
  grid: 'poisson',
  cellSize: 40,
  dissolve: { toward: 'bottom', start: 0.04, end: 0.44, scatter: 0.15 },
  drift: { speed: 0.5 },
};
