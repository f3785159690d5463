import { terrain, type TerrainOptions } from '@triangle-kit/core';
import type { HostProps } from './host.js';
import { TERRAIN } from './option-names.js';
import { patternComponent } from './pattern-component.js';

export interface TriangleTerrainProps extends TerrainOptions, HostProps {}

/**
 * A low-poly sea, mountain range or desert in perspective, under a sky. `drift` and a `pointer` that
 * attracts or repels move the ground up and down. Only `opacity`, `effect`, `avoid` and `contrast` touch the sky.
 */
export const TriangleTerrain = patternComponent<TriangleTerrainProps>('TriangleTerrain', terrain, TERRAIN);
