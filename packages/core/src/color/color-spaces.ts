import {
  CONES_TO_LINEAR,
  fromPolar,
  hslToRgb,
  LAB_TO_ROOTS,
  labToRgb,
  OKLAB_TO_CONES,
  oklabToRgb,
  rgbToHsl,
  transform,
  XYZ_TO_LINEAR,
  type Channels,
  type Convert,
} from './convert.js';
import { toLinear } from './rgba.js';

export type ColorSpace = 'oklab' | 'oklch' | 'lab' | 'hsl' | 'rgb';

export interface Space {
  fromRgb: Convert;
  toRgb: Convert;
  /** The third channel is a hue in degrees, and the second says how much of it there is. */
  polar?: boolean;
}

/** The inverse of a 3 by 3 matrix, by cofactors, so that each conversion is written down once. */
function invert(matrix: readonly number[]): number[] {
  const at = (row: number, column: number) => matrix[(row % 3) * 3 + (column % 3)];
  const cofactor = (row: number, column: number) =>
    at(row + 1, column + 1) * at(row + 2, column + 2) - at(row + 1, column + 2) * at(row + 2, column + 1);
  const determinant = matrix[0] * cofactor(0, 0) + matrix[1] * cofactor(0, 1) + matrix[2] * cofactor(0, 2);
  return matrix.map((_, i) => cofactor(i % 3, Math.floor(i / 3)) / determinant);
}

const LINEAR_TO_CONES = invert(CONES_TO_LINEAR);
const CONES_TO_OKLAB = invert(OKLAB_TO_CONES);
const LINEAR_TO_XYZ = invert(XYZ_TO_LINEAR);
const ROOTS_TO_LAB = invert(LAB_TO_ROOTS);

function rgbToOklab(color: Channels): void {
  color.set(color.map(toLinear));
  transform(color, LINEAR_TO_CONES);
  color.set(color.map(Math.cbrt));
  transform(color, CONES_TO_OKLAB);
}

function rgbToLab(color: Channels): void {
  color.set(color.map(toLinear));
  transform(color, LINEAR_TO_XYZ);
  color.set(color.map((value) => (value > (6 / 29) ** 3 ? Math.cbrt(value) : (903.3 * value + 16) / 116)));
  transform(color, ROOTS_TO_LAB);
  color[0] -= 16;
}

export const colorSpaces: Record<ColorSpace, Space> = {
  oklab: { fromRgb: rgbToOklab, toRgb: oklabToRgb },
  oklch: {
    fromRgb(color) {
      rgbToOklab(color);
      color.set([Math.hypot(color[1], color[2]), (Math.atan2(color[2], color[1]) * 180) / Math.PI], 1);
    },
    toRgb(color) {
      fromPolar(color);
      oklabToRgb(color);
    },
    polar: true,
  },
  lab: { fromRgb: rgbToLab, toRgb: labToRgb },
  hsl: { fromRgb: rgbToHsl, toRgb: hslToRgb, polar: true },
  rgb: { fromRgb() {}, toRgb() {} },
};
