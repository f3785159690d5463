import type { ColoringFunction } from 'triangle-kit/core';

export const hues: ColoringFunction = ({ u, v, random }) =>
  `oklch(${0.8 - v * 0.3} 0.16 ${180 + u * 160 + random() * 15})`;
