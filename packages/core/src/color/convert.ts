import { clamp } from '../mesh/noise.js';

/** Three channels, converted in place so that a loop over triangles allocates nothing. sRGB runs to 255. */
export type Channels = Float64Array;

export type Convert = (color: Channels) => void;

const GAMMA_STEPS = 8191;
const gamma = new Float32Array(GAMMA_STEPS + 1);

function fillGamma(): void {
  for (let step = 0; step <= GAMMA_STEPS; step++) {
    const light = step / GAMMA_STEPS;
    gamma[step] = 255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);
  }
}

/** Linear light to sRGB through a table, clipping colors outside the gamut as browsers do. */
function encode(color: Channels): void {
  if (!gamma[1]) fillGamma();
  color[0] = gamma[(clamp(color[0]) * GAMMA_STEPS + 0.5) | 0];
  color[1] = gamma[(clamp(color[1]) * GAMMA_STEPS + 0.5) | 0];
  color[2] = gamma[(clamp(color[2]) * GAMMA_STEPS + 0.5) | 0];
}

/** Multiplies by a 3 by 3 matrix, given row by row. */
export function transform(color: Channels, matrix: readonly number[]): void {
  const x = color[0];
  const y = color[1];
  const z = color[2];
  color[0] = matrix[0] * x + matrix[1] * y + matrix[2] * z;
  color[1] = matrix[3] * x + matrix[4] * y + matrix[5] * z;
  color[2] = matrix[6] * x + matrix[7] * y + matrix[8] * z;
}

// Björn Ottosson's Oklab, and CIE XYZ relative to the D50 white of CSS `lab()`.
export const OKLAB_TO_CONES = [1, 0.396338, 0.215804, 1, -0.105561, -0.063854, 1, -0.089484, -1.291486];
export const CONES_TO_LINEAR = [
  4.07674, -3.30771, 0.23097, -1.26844, 2.60976, -0.34132, -0.0042, -0.70342, 1.70762,
];
export const XYZ_TO_LINEAR = [
  3.02223, -1.61739, -0.40484, -0.94385, 1.91625, 0.0276, 0.06939, -0.22898, 1.15959,
];

export function oklabToRgb(color: Channels): void {
  transform(color, OKLAB_TO_CONES);
  color[0] *= color[0] * color[0];
  color[1] *= color[1] * color[1];
  color[2] *= color[2] * color[2];
  transform(color, CONES_TO_LINEAR);
  encode(color);
}

export const LAB_TO_ROOTS = [1 / 116, 1 / 500, 0, 1 / 116, 0, 0, 1 / 116, 0, -1 / 200];

export function labToRgb(color: Channels): void {
  color[0] += 16;
  transform(color, LAB_TO_ROOTS);
  for (let i = 0; i < 3; i++) color[i] = color[i] > 6 / 29 ? color[i] ** 3 : (116 * color[i] - 16) / 903.3;
  transform(color, XYZ_TO_LINEAR);
  encode(color);
}

/** Lightness, chroma and hue in degrees to lightness, a and b. */
export function fromPolar(color: Channels): void {
  const angle = (color[2] * Math.PI) / 180;
  color[2] = color[1] * Math.sin(angle);
  color[1] *= Math.cos(angle);
}

/** From lightness and saturation (0 to 1) and hue (degrees): hue comes last in every polar space here. */
export function hslToRgb(color: Channels): void {
  const lightness = color[0];
  const swing = color[1] * (0.5 - Math.abs(lightness - 0.5));
  const turns = color[2] * (1 / 360);
  // In twelfths of a turn from red. A channel is full within 2 of its own hue and falls to nothing at 4.
  const hue = (turns - Math.floor(turns)) * 12;
  color[0] = 255 * (lightness + swing * clamp(Math.abs(hue - 6) - 3, -1));
  color[1] = 255 * (lightness + swing * clamp(3 - Math.abs(hue - 4), -1));
  color[2] = 255 * (lightness + swing * clamp(3 - Math.abs(hue - 8), -1));
}

export function rgbToHsl(color: Channels): void {
  const red = color[0];
  const green = color[1];
  const blue = color[2];
  const max = red > green ? (red > blue ? red : blue) : green > blue ? green : blue;
  const min = red < green ? (red < blue ? red : blue) : green < blue ? green : blue;
  const range = max - min;
  const gray = range < 1e-6;
  color[0] = (max + min) * (1 / 510);
  color[1] = gray ? 0 : range / (255 - Math.abs(max + min - 255));
  color[2] = gray
    ? 0
    : 60 *
      (max === red
        ? (green - blue) / range
        : max === green
          ? (blue - red) / range + 2
          : (red - green) / range + 4);
}
