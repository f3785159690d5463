import { floating, type FloatingOptions } from '@triangle-kit/core';
import { forwardRef } from 'react';
import { Host, type HostProps } from './host.js';
import { splitProps } from './split-props.js';

export interface FloatingTrianglesProps extends FloatingOptions, HostProps {}

const SAMPLE = floating();

/** Translucent triangles that drift over each other. */
export const FloatingTriangles = forwardRef<HTMLDivElement, FloatingTrianglesProps>(
  function FloatingTriangles(props, ref) {
    return <Host {...splitProps<FloatingOptions>(props, floating, SAMPLE)} ref={ref} />;
  },
);
