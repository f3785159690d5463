import { colorSpaces } from '../../color/color-spaces.js';
import { addColor, colorTable, createMix, finishMix } from '../../color/mixer.js';
import type { Rgba } from '../../color/rgba.js';

/** `steps` colors that run evenly through `stops`, as red, green, blue and alpha from 0 to 255. */
export function ramp(stops: Rgba[], steps: number): Uint8ClampedArray {
  const table = colorTable(stops, colorSpaces.oklab);
  const colors = new Uint8ClampedArray(steps * 4);
  const mix = createMix();
  for (let step = 0; step < steps; step++) {
    addColor(mix.fill(0), table, (step / (steps - 1)) * (stops.length - 1), 1);
    finishMix(mix, colorSpaces.oklab);
    colors.set([mix[0], mix[1], mix[2], mix[3] * 255], step * 4);
  }
  return colors;
}
