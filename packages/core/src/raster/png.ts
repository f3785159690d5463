import type { Size } from '../mesh/mesh.js';
import type { Frame } from '../frame/frame.js';
import { createRasterizer, startBands } from './bands.js';
import { BAND } from './edges.js';

type Bytes = Uint8Array<ArrayBuffer>;

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** Eight bits a channel, RGBA, and the only compression, the only set of filters and no interlacing. */
const FORMAT = [8, 6, 0, 0, 0];
/** The filter that stores each byte less the one above it, which leaves zeros everywhere but on edges. */
const UP = 2;
const HIGH_BITS = 0x80808080 | 0;

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

const bigEndian = (value: number) => [value >>> 24, value >>> 16, value >>> 8, value];

function chunk(type: string, data: ArrayLike<number>): Bytes {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set([...bigEndian(data.length), ...Array.from(type, (letter) => letter.charCodeAt(0))]);
  bytes.set(data, 8);
  let crc = -1;
  for (let i = 4; i < data.length + 8; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  bytes.set(bigEndian(~crc), data.length + 8);
  return bytes;
}

/** Writes a row of `band` less `above` into `differences`, and keeps the row in `above`. */
function subtractRow(band: Int32Array, start: number, above: Int32Array, differences: Int32Array): void {
  differences.fill(0);
  for (let x = 0; x < above.length; x++) {
    const pixel = band[start + x];
    const last = above[x];
    if (pixel === last) continue;
    above[x] = pixel;
    // Four bytes at once: with the high bits set aside, none can borrow from the next.
    differences[x] = ((pixel | HIGH_BITS) - (last & ~HIGH_BITS)) ^ (~(pixel ^ last) & HIGH_BITS);
  }
}

/** A frame's rows as a PNG holds them before compression, a band at a time. */
export function* filteredRows(frame: Frame, { width, height }: Size): Generator<Bytes> {
  // Other pictures may be drawn between two bands, so it cannot be the shared one.
  const rasterizer = createRasterizer(width);
  const drawBand = startBands(rasterizer, frame, { width, height });
  const above = new Int32Array(width);
  const differences = new Int32Array(width);
  const rowBytes = new Uint8Array(differences.buffer);
  const rowSize = width * 4 + 1;
  for (let top = 0; top < height; top += BAND) {
    const band = drawBand(top);
    const bytes = new Uint8Array(Math.min(BAND, height - top) * rowSize);
    for (let row = 0; row * rowSize < bytes.length; row++) {
      subtractRow(band, row * rasterizer.stride, above, differences);
      bytes[row * rowSize] = UP;
      bytes.set(rowBytes, row * rowSize + 1);
    }
    yield bytes;
  }
}

/** The parts of a PNG file, given its compressed rows. */
export const pngParts = ({ width, height }: Size, compressed: Uint8Array[]): Bytes[] => [
  Uint8Array.from(SIGNATURE),
  chunk('IHDR', [...bigEndian(width), ...bigEndian(height), ...FORMAT]),
  ...compressed.map((data) => chunk('IDAT', data)),
  chunk('IEND', []),
];
