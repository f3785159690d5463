import { colorSpaces } from '../../color/color-spaces.js';
import { addColor, colorTable, createMix, finishMix } from '../../color/mixer.js';
import type { Rgba } from '../../color/rgba.js';

/** `steps` colors that run evenly through `stops`, as red, green, blue and alpha from 0 to 255. The corner at each stop is rounded off over `blur` stops to either side. */
export function ramp(stops: Rgba[], steps: number, blur = 0): Uint8ClampedArray {
  const table = colorTable(stops, colorSpaces.oklab);
  const colors = new Uint8ClampedArray(steps * 4);
  const last = stops.length - 1;
  const mix = createMix();
  for (let step = 0; step < steps; step++) {
    const at = (step / (steps - 1)) * last;
    const reach = Math.min(blur, at, last - at);
    mix.fill(0);
    for (let i = -2; i <= 2; i++) addColor(mix, table, at + (reach * i) / 2, 1 / 5);
    finishMix(mix, colorSpaces.oklab);
    colors.set([mix[0], mix[1], mix[2], mix[3] * 255], step * 4);
  }
  return colors;
}
