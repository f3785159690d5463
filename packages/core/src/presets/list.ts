import type { FloatingOptions } from '../patterns/floating.js';
import type { LowPolyOptions } from '../patterns/low-poly.js';
import type { MosaicOptions } from '../patterns/mosaic.js';
import type { NetworkOptions } from '../patterns/network.js';
import type { TerrainOptions } from '../patterns/terrain.js';
import type { TessellationOptions } from '../patterns/tessellation.js';
import { prism } from './floating.js';
import { nebula } from './low-poly.js';
import { sorbet } from './mosaic.js';
import { constellation } from './network.js';
import { tide } from './terrain.js';
import { cobalt } from './tessellation.js';

interface PresetOf<Name, Options> {
  /** The name under which `options` is exported. */
  name: string;
  /** The name of the core function that takes `options`. */
  pattern: Name;
  /** The preset itself. */
  options: Options;
  /** A color for text in the middle of the picture, where it has a contrast of at least 4.5 to 1. */
  text: string;
}

/** An entry of `presets`. */
export type Preset =
  | PresetOf<'lowPoly', LowPolyOptions>
  | PresetOf<'mosaic', MosaicOptions>
  | PresetOf<'tessellation', TessellationOptions>
  | PresetOf<'floating', FloatingOptions>
  | PresetOf<'terrain', TerrainOptions>
  | PresetOf<'network', NetworkOptions>;

/** Every preset, for a gallery or a picker. Importing this list brings all of them into a bundle. */
export const presets: readonly Preset[] = [
  { name: 'nebula', pattern: 'lowPoly', options: nebula, text: '#ffffff' },
  { name: 'sorbet', pattern: 'mosaic', options: sorbet, text: '#2a1033' },
  { name: 'tide', pattern: 'terrain', options: tide, text: '#ffffff' },
  { name: 'prism', pattern: 'floating', options: prism, text: '#111827' },
  { name: 'constellation', pattern: 'network', options: constellation, text: '#ffffff' },
  { name: 'cobalt', pattern: 'tessellation', options: cobalt, text: '#ffffff' },
];
