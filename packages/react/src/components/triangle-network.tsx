import { network, type NetworkOptions } from '@triangle-kit/core';
import { forwardRef } from 'react';
import { Host, type HostProps } from './host.js';
import { splitProps } from './split-props.js';

export interface TriangleNetworkProps extends NetworkOptions, HostProps {}

const SAMPLE = network();

/**
 * A drifting net of glowing points. With `pointer`, the pointer draws it to itself. `drift`, `light`,
 * `gap` and `halftone` need facets, and do nothing here.
 */
export const TriangleNetwork = forwardRef<HTMLDivElement, TriangleNetworkProps>(
  function TriangleNetwork(props, ref) {
    return <Host {...splitProps<NetworkOptions>(props, network, SAMPLE)} ref={ref} />;
  },
);
