import { tessellation, type TessellationOptions } from '@triangle-kit/core';
import { forwardRef } from 'react';
import { Host, type HostProps } from './host.js';
import { splitProps } from './split-props.js';

export interface TessellatedGridProps extends TessellationOptions, HostProps {}

const SAMPLE = tessellation();

/** A field of equilateral triangles that pulse. */
export const TessellatedGrid = forwardRef<HTMLDivElement, TessellatedGridProps>(
  function TessellatedGrid(props, ref) {
    return <Host {...splitProps<TessellationOptions>(props, tessellation, SAMPLE)} ref={ref} />;
  },
);
