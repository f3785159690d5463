import { createHash } from 'node:crypto';
import { PNG } from 'pngjs';

/** A short hash of text, of a typed array's bytes, or of JSON. */
const digest = (value) =>
  createHash('sha256')
    .update(typeof value === 'string' || ArrayBuffer.isView(value) ? value : JSON.stringify(value))
    .digest('hex')
    .slice(0, 12);

/** JSON with sorted keys, so that the order in which the code sets properties does not matter. */
const sorted = (object) => JSON.stringify(object, Object.keys(object).sort());

/** Each output that a fixture can pin, given the core package, a pattern, its frame and the moment. */
const OUTPUTS = {
  corners: ({ frame: { points, triangles } }) =>
    Float32Array.from({ length: triangles.length * 2 }, (_, i) => points[triangles[i >> 1] * 2 + (i & 1)]),
  colors: ({ frame }) => frame.colors,
  strokeColors: ({ frame }) => frame.strokeColors,
  washes: ({ frame }) => frame.washes ?? 'none',
  paint: ({ frame: { width, height, fill, strokeWidth, background, overlapping, landscape } }) => [
    [width, height, fill, strokeWidth, background, overlapping, landscape?.sky],
  ],
  toSvg: ({ core, frame }) => core.toSvg(frame),
  toCssUrl: ({ core, frame }) => core.toCssUrl(frame),
  toCssGradient: ({ core, pattern, size }) => core.toCssGradient(pattern, size),
  toCssLayers: ({ core, pattern, size }) => core.toCssLayers(pattern, size).map(sorted),
  // The pixels, because the compressed bytes depend on the version of zlib.
  toBlob: async ({ core, frame }) =>
    PNG.sync.read(Buffer.from(await (await core.toBlob(frame)).arrayBuffer())).data,
};

/** The hashes of the named outputs of a pattern. */
export async function hashOutputs(core, pattern, moment, names) {
  let frame;
  const input = {
    core,
    pattern,
    size: { width: moment.width, height: moment.height },
    // Rendered on demand: with colors such as `var(--brand)`, a server can write CSS but no frame.
    get frame() {
      frame ??= core.render(pattern, moment);
      return frame;
    },
  };
  const hashes = {};
  for (const name of names) hashes[name] = digest(await OUTPUTS[name](input));
  return hashes;
}
