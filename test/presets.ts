import * as core from '@triangle-kit/core';
import { presets } from '@triangle-kit/core/presets';
import { flat } from '../packages/core/src/frame/frame.js';
import { rasterize } from '../packages/core/src/raster/rasterize.js';

export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1280, height: 800 };

/** The pixels that `toBlob` would write, as RGBA. */
export const pixelsOf = ({ pattern, options }, moment) =>
  rasterize(flat(core.render(core[pattern](options), moment)), moment);

const BLOCKS = 12;

/** The mean color of each of 12 by 12 blocks, which a change of rounding or antialiasing leaves alone. */
function blocksOf(preset, moment) {
  const { width, height } = moment;
  const pixels = pixelsOf(preset, moment);
  const sums = new Float64Array(BLOCKS * BLOCKS * 3);
  const counts = new Uint32Array(BLOCKS * BLOCKS);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const block = Math.floor((y * BLOCKS) / height) * BLOCKS + Math.floor((x * BLOCKS) / width);
      counts[block]++;
      for (let channel = 0; channel < 3; channel++)
        sums[block * 3 + channel] += pixels[(y * width + x) * 4 + channel];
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
