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

/** Undoes `transform`, by cofactors, so that each matrix is written down once. */
function untransform(color: Channels, matrix: readonly number[]): void {
  const at = (row: number, column: number) => matrix[(row % 3) * 3 + (column % 3)];
  const cofactor = (row: number, column: number) =>
    at(row + 1, column + 1) * at(row + 2, column + 2) - at(row + 1, column + 2) * at(row + 2, column + 1);
  const determinant = matrix[0] * cofactor(0, 0) + matrix[1] * cofactor(0, 1) + matrix[2] * cofactor(0, 2);
  transform(
    color,
    matrix.map((_, i) => cofactor(i % 3, Math.floor(i / 3)) / determinant),
  );
}

function rgbToOklab(color: Channels): void {
  color.set(color.map(toLinear));
  untransform(color, CONES_TO_LINEAR);
  color.set(color.map(Math.cbrt));
  untransform(color, OKLAB_TO_CONES);
}

function rgbToLab(color: Channels): void {
  color.set(color.map(toLinear));
  untransform(color, XYZ_TO_LINEAR);
  color.set(color.map((value) => (value > (6 / 29) ** 3 ? Math.cbrt(value) : (903.3 * value + 16) / 116)));
  untransform(color, LAB_TO_ROOTS);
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
