import { mosaic, type MosaicOptions } from '@triangle-kit/core';
import { forwardRef } from 'react';
import { Host, type HostProps } from './host.js';
import { splitProps } from './split-props.js';

export interface TriangleMosaicProps extends MosaicOptions, HostProps {}

const SAMPLE = mosaic();

/** A grid of cells, each split into two colored triangles. */
export const TriangleMosaic = forwardRef<HTMLDivElement, TriangleMosaicProps>(
  function TriangleMosaic(props, ref) {
    return <Host {...splitProps<MosaicOptions>(props, mosaic, SAMPLE)} ref={ref} />;
  },
);
