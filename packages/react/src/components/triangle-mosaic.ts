import { mosaic, type MosaicOptions } from '@triangle-kit/core';
import type { HostProps } from './host.js';
import { MOSAIC } from './option-names.js';
import { patternComponent } from './pattern-component.js';

export interface TriangleMosaicProps extends MosaicOptions, HostProps {}

/** A grid of cells, each split into two colored triangles. */
export const TriangleMosaic = patternComponent<TriangleMosaicProps>('TriangleMosaic', mosaic, MOSAIC);
