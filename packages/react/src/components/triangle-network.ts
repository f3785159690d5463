import { network, type NetworkOptions } from '@triangle-kit/core';
import type { HostProps } from './host.js';
import { NETWORK } from './option-names.js';
import { patternComponent } from './pattern-component.js';

export interface TriangleNetworkProps extends NetworkOptions, HostProps {}

/**
 * A drifting net of glowing points. With `pointer`, the pointer attracts them. `drift`, `light`, `gap` and
 * `halftone` need facets, and do nothing here.
 */
export const TriangleNetwork = patternComponent<TriangleNetworkProps>('TriangleNetwork', network, NETWORK);
