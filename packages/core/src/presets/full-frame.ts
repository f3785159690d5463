// These fill their box at any size, and keep text readable anywhere on them.
import type { LowPolyOptions } from '../patterns/low-poly.js';
import type { MosaicOptions } from '../patterns/mosaic.js';

/** A cut gem, from deep violet to a pink light in one corner. */
export const amethyst: LowPolyOptions = {
  seed: 'amethyst',
  background: '#14053a',
  palette: ['#12053d', '#2e0c8f', '#6a1fe8', '#c535e8', '#ff8fd0'],
  coloring: { mode: 'radialGradient', start: { x: '0%', y: '70%' }, end: { x: '118%', y: '-10%' } },
  grid: 'poisson',
  cellSize: 160,
  light: { x: '85%', depth: 0.6, ambient: 0.55 },
  sheen: { edges: 0.6 },
  drift: { speed: 0.4 },
  avoid: true,
  scale: 'auto',
};

/** A few great faces of blue glass, lit from the pointer. */
export const cobalt: LowPolyOptions = {
  seed: 1,
  background: '#050b33',
  palette: ['#050a2e', '#0b1fa0', '#1a5cff', '#2ad0ff'],
  coloring: { mode: 'linearGradient', start: { x: '0%', y: '30%' }, end: { x: '115%', y: '100%' } },
  colorFuzz: { hue: 0.02, saturation: 0, lightness: 0.12 },
  grid: 'poisson',
  cellSize: 280,
  light: { x: '80%', ambient: 0.6, follow: 'pointer' },
  sheen: { amount: 1, edges: 0.8 },
  drift: { speed: 0.3 },
  avoid: true,
  scale: 'auto',
};

/** Crumpled foil, with the colors of a soap film flowing over it. */
export const foil: LowPolyOptions = {
  seed: 'foil',
  background: '#f7f4ff',
  palette: ['#8ef0e8', '#9cc2ff', '#cfadff', '#ffb5dd', '#ffe6b8'],
  coloring: { mode: 'flow', scale: 760, warp: 1.5, speed: 0.6 },
  colorFuzz: { hue: 0.1, saturation: 0, lightness: 0.03 },
  grid: 'poisson',
  cellSize: 130,
  sheen: { amount: 0.7, edges: 0.5 },
  drift: { speed: 0.4 },
  avoid: true,
  scale: 'auto',
};

/** Ice, from white to a clear blue. */
export const frost: LowPolyOptions = {
  seed: 'frost',
  background: '#f4faff',
  palette: ['#f6fbff', '#d7ecff', '#9fd0fb', '#5aa2f0'],
  coloring: { mode: 'linearGradient', start: { x: '15%', y: '15%' }, end: { x: '105%', y: '105%' } },
  colorFuzz: { hue: 0.02, saturation: 0, lightness: 0.025 },
  grid: 'poisson',
  cellSize: 160,
  sheen: { amount: 0.7, edges: 0.9 },
  avoid: true,
  scale: 'auto',
};

/** A fine, quiet lattice on white. */
export const ledger: LowPolyOptions = {
  seed: 'ledger',
  background: '#ffffff',
  palette: ['#ffffff', '#f6f8ff', '#dfe7ff', '#a9bdfb'],
  coloring: { mode: 'radialGradient', start: { x: '20%', y: '45%' }, end: { x: '108%', y: '-10%' } },
  colorFuzz: { hue: 0, saturation: 0, lightness: 0.012 },
  grid: 'hexagon',
  cellSize: 72,
  variance: 0,
  strokeColor: '#64748b24',
  strokeWidth: 1,
  avoid: true,
  scale: 'auto',
};

/** Black glass whose edges glint as the pointer passes. */
export const onyx: LowPolyOptions = {
  seed: 'onyx',
  background: '#06070b',
  palette: ['#0b0c14', '#1a1e30', '#454f7d'],
  coloring: { mode: 'linearGradient', start: { x: '10%', y: '70%' }, end: { x: '100%', y: '0%' } },
  colorFuzz: { hue: 0, saturation: 0, lightness: 0.1 },
  grid: 'poisson',
  cellSize: 200,
  light: { x: '80%', depth: 0.9, ambient: 0.45, follow: 'pointer' },
  sheen: { amount: 1, edges: 0.8 },
  avoid: true,
  scale: 'auto',
};

/** Warm paper that has been folded and opened again. */
export const origami: LowPolyOptions = {
  seed: 'origami',
  background: '#fbf9f5',
  palette: ['#fdfcf9', '#f3ede3', '#e4d8c6'],
  coloring: { mode: 'linearGradient', start: { x: '10%', y: '10%' }, end: { x: '100%', y: '100%' } },
  colorFuzz: { hue: 0, saturation: 0, lightness: 0.015 },
  grid: 'poisson',
  cellSize: 260,
  sheen: { amount: 0.6 },
  avoid: true,
  scale: 'auto',
};

/** Long folds in the colors of a sunset. */
export const pleats: MosaicOptions = {
  seed: 'pleats',
  background: '#1a0736',
  palette: ['#12083f', '#2c0f80', '#6d19b0', '#c4238f', '#ff4f7b', '#ffb36b'],
  coloring: { mode: 'linearGradient', start: { x: '10%', y: '50%' }, end: { x: '104%', y: '50%' } },
  colorSpace: 'oklab',
  colorFuzz: { hue: 0.02, saturation: 0, lightness: 0.03 },
  xResolution: 16,
  yResolution: 1,
  diagonals: 'alternating',
  sheen: true,
  shimmer: { amount: 0.1, speed: 0.5 },
  avoid: true,
  scale: 'auto',
};

/** Ribbons of warm light that flow through indigo, in very fine facets. */
export const silk: LowPolyOptions = {
  seed: 5,
  background: '#120838',
  palette: ['#120845', '#1f0f85', '#4f26e8', '#c23ce0', '#ff5c8a', '#ffb36b'],
  coloring: { mode: 'flow', scale: 1000, warp: 2, speed: 0.6 },
  colorFuzz: { hue: 0.01, saturation: 0, lightness: 0.045 },
  grid: 'poisson',
  cellSize: 26,
  avoid: true,
  scale: 'auto',
};

/** Wide, soft folds from lemon to lilac. */
export const sorbet: LowPolyOptions = {
  seed: 'sorbet',
  background: '#fff5ec',
  palette: ['#fff0bd', '#ffbf8f', '#ff8fa0', '#dd8fff', '#9aa6ff'],
  coloring: { mode: 'linearGradient', start: { x: '0%', y: '0%' }, end: { x: '100%', y: '100%' } },
  colorFuzz: { hue: 0.08, saturation: 0, lightness: 0.04 },
  grid: 'poisson',
  cellSize: 280,
  sheen: { amount: 0.7 },
  drift: { speed: 0.3 },
  avoid: true,
  scale: 'auto',
};

/** Small glazed tiles, with a green light moving behind them. */
export const tessera: LowPolyOptions = {
  seed: 12,
  background: '#04121a',
  palette: ['#051824', '#062c3d', '#075c6b', '#0aa896', '#7df5b0'],
  coloring: { mode: 'flow', scale: 820, warp: 1.5, speed: 0.6 },
  colorFuzz: { hue: 0.02, saturation: 0, lightness: 0.1 },
  grid: 'hexagon',
  cellSize: 56,
  variance: 0,
  gap: 3,
  sheen: { amount: 0.7 },
  avoid: true,
  scale: 'auto',
};

/** An even lattice in navy, pressed in low relief. */
export const vault: LowPolyOptions = {
  seed: 'vault',
  background: '#071430',
  palette: ['#081633', '#0d2757', '#1849a3'],
  coloring: { mode: 'linearGradient', start: { x: '10%', y: '60%' }, end: { x: '100%', y: '0%' } },
  colorFuzz: { hue: 0, saturation: 0, lightness: 0.06 },
  grid: 'hexagon',
  cellSize: 130,
  variance: 0,
  sheen: { amount: 0.6, edges: 0.35 },
  avoid: true,
  scale: 'auto',
};
