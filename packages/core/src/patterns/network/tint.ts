import { colorSpaces } from '../../color/color-spaces.js';
import { addColor, colorTable, createMix, finishMix } from '../../color/mixer.js';
import { paletteColors } from '../../color/palettes.js';
import type { ReadColorInRole } from '../../color/read-color.js';
import { clamp, random } from '../../mesh/noise.js';
import type { Net } from './net.js';
import type { Context } from './options.js';

/** Red, green, blue and alpha per point, from where its home lies in the view. */
function pointColors({ homes, keys }: Net, context: Context): Uint8ClampedArray {
  const { width, height, options, readColor } = context;
  const stops = paletteColors(options.palette, context).map((css) => readColor(css, 'palette'));
  const table = colorTable(stops, colorSpaces.oklab);
  const colors = new Uint8ClampedArray(keys.length * 4);
  const mix = createMix();
  keys.forEach((key, point) => {
    const along = (homes[point * 2] * width + homes[point * 2 + 1] * height) / (width ** 2 + height ** 2);
    addColor(mix.fill(0), table, clamp(along * 1.2 - 0.2 + 0.2 * random(key, 5)) * (stops.length - 1), 1);
    finishMix(mix, colorSpaces.oklab);
    colors.set([mix[0], mix[1], mix[2], mix[3] * 255], point * 4);
  });
  return colors;
}

/** Each triangle's color at its strongest. Only alpha changes with time, so `contrast` holds steady. */
export function tint(net: Net, context: Context): Uint8ClampedArray {
  const { faces, lines, dots } = net;
  const { background, contrast, faceOpacity, lineWidth } = context.options;
  const ofPoints = pointColors(net, context);
  const colors = new Uint8ClampedArray(net.triangleKeys.length * 4);
  // White is a light only against the dark. On a light page, or one that shows through, it would be a hole,
  // and a strong glow a smudge.
  const readColor: ReadColorInRole = context.readColor;
  const [red, green, blue, cover] = readColor(background, 'background', 'background');
  const darkness = (clamp(1.5 - (red + 2 * green + blue) / 400) * cover) / 255;

  // `contrast` would turn white to gray, and dim all other colors by as much. Text must be readable on all of a light
  // or dark variant.
  const whitening = contrast || context.recolor?.isVariant ? 0 : darkness;

  let triangle = 0;
  function paint(point: number, alpha: number, heat: number): void {
    for (let channel = 0; channel < 3; channel++) {
      const own = ofPoints[point * 4 + channel];
      colors[triangle * 4 + channel] = own + (255 - own) * heat * whitening;
    }
    colors[triangle * 4 + 3] = ofPoints[point * 4 + 3] * alpha;
    triangle++;
  }
  for (let i = 0; i < faces.length; i += 6) paint(faces[i + 1], faceOpacity, 0);
  for (let i = 0; i < lines.length; i += 3) {
    paint(lines[i], lineWidth ? 1 : 0, 0.12);
    paint(lines[i + 1], lineWidth ? 1 : 0, 0.12);
  }
  for (const { point, petals } of dots) {
    for (const { alpha, heat, isGlow } of petals)
      paint(point, isGlow ? alpha * (0.5 + 0.5 * darkness) : alpha, heat);
  }
  return colors;
}
