// Times a social image in Node, from options to PNG bytes, on the built package.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Resvg } from '@resvg/resvg-js';
import { root } from '../scripts/root.js';

/** @type {typeof import('@triangle-kit/core')} */
const { lowPoly, render, toBlob, toSvg } = await import(
  pathToFileURL(join(root, 'packages/core/dist/esm/index.js')).href
);

const VIEW = { width: 1200, height: 630 };
const WARM_UPS = 15;
const REPEATS = 31;

/** @type {Record<string, (frame: import('@triangle-kit/core').Frame) => Promise<ArrayBuffer> | Uint8Array>} */
const CONTENDERS = {
  '`toBlob`': async (frame) => (await toBlob(frame)).arrayBuffer(),
  // Looking for fonts would take resvg longer than drawing, and there is no text.
  '`toSvg` and resvg': (frame) =>
    new Resvg(toSvg(frame), { font: { loadSystemFonts: false } }).render().asPng(),
};

/** @param {number[]} values */
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/** @returns {Promise<import('./measure.js').Table>} */
export async function png() {
  /** @type {{ name: string, time: number, processor: number, bytes: number }[]} */
  const runs = [];
  for (let run = -WARM_UPS; run < REPEATS; run++) {
    for (const [name, encode] of Object.entries(CONTENDERS)) {
      const usage = process.cpuUsage();
      const start = performance.now();
      const { byteLength } = await encode(render(lowPoly({ seed: run }), VIEW));
      const time = performance.now() - start;
      const { user, system } = process.cpuUsage(usage);
      if (run >= 0) runs.push({ name, time, processor: (user + system) / 1000, bytes: byteLength });
    }
  }

  const rows = Object.keys(CONTENDERS).map((name) => {
    const own = runs.filter((run) => run.name === name);
    return [
      name,
      `${median(own.map((run) => run.time)).toFixed(1)} ms`,
      `${median(own.map((run) => run.processor)).toFixed(1)} ms`,
      `${Math.round(median(own.map((run) => run.bytes)) / 1000)} kB`,
    ];
  });
  return [[`1200 by 630, Node ${process.versions.node}`, 'time', 'processor time', 'size'], ...rows];
}
