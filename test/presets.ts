import * as core from '@triangle-kit/core';
import { presets } from '@triangle-kit/core/presets';
import { flatten } from '../packages/core/src/frame/landscape/flatten.js';
import { rasterize } from '../packages/core/src/raster/rasterize.js';

export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1280, height: 800 };

/** The pixels that `toBlob` would write, as RGBA: all of them, or those in a box. */
export function pixelsOf({ pattern, options }, moment, { x = 0, y = 0, width, height } = moment) {
  const frame = flatten(core.render(core[pattern](options), moment));
  const points = frame.points.map((value, i) => value - (i % 2 ? y : x));
  return rasterize({ ...frame, width, height, points }, { width, height });
}

const BLOCKS = 12;

/** The mean color of each of 12 by 12 blocks, which a change of rounding or antialiasing leaves alone. */
function blocksOf(preset, moment) {
  const { width, height } = moment;
  const pixels = pixelsOf(preset, moment);
  const sums = new Float64Array(BLOCKS * BLOCKS * 3);
  const counts = new Uint32Array(BLOCKS * BLOCKS);
  const columns = Uint8Array.from({ length: width }, (_, x) => (x * BLOCKS) / width);
  for (let y = 0, i = 0; y < height; y++) {
    const rowStart = Math.floor((y * BLOCKS) / height) * BLOCKS;
    for (let x = 0; x < width; x++, i += 4) {
      const block = rowStart + columns[x];
      counts[block]++;
      sums[block * 3] += pixels[i];
      sums[block * 3 + 1] += pixels[i + 1];
      sums[block * 3 + 2] += pixels[i + 2];
    }
  }
  return Buffer.from(sums.map((sum, i) => Math.round(sum / counts[Math.floor(i / 3)])));
}

/** What is kept of a preset's picture: a desktop at the start, and a phone some time later. */
export const pictureOf = (preset) =>
  Buffer.concat([blocksOf(preset, DESKTOP), blocksOf(preset, { ...PHONE, time: 20 })]);

/** An entry of the fixture of released presets for each preset that it lacks. */
export const unreleased = (released) =>
  presets
    .filter(({ name }) => !released.some((entry) => entry.name === name))
    .map((preset) => ({ ...preset, picture: pictureOf(preset).toString('base64') }));
