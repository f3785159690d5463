import { inSlices } from '../page/time-slices.js';
import { deflateRuns } from '../raster/deflate-runs.js';

/** Read through this, as Next.js warns of the bare name in code for its edge runtime. */
const platform: { CompressionStream: typeof CompressionStream } = globalThis;

function createCompressor(): CompressionStream | undefined {
  try {
    return new platform.CompressionStream('deflate');
  } catch {
    // It is missing, or there only to throw.
    return undefined;
  }
}

/** Compresses pieces into a zlib stream. Each is asked for only when the one before it has been taken in. */
export async function deflate(pieces: Iterable<Uint8Array<ArrayBuffer>>): Promise<Uint8Array[]> {
  const compressor = createCompressor();
  const compressed: Uint8Array[] = [];

  function* write(writer: WritableStreamDefaultWriter<BufferSource>) {
    for (const piece of pieces) yield writer.write(piece);
    yield writer.close();
  }

  function* compressOurselves() {
    for (const bytes of deflateRuns(pieces)) {
      compressed.push(bytes);
      yield;
    }
  }

  async function read(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
    for (let next = await reader.read(); !next.done; next = await reader.read()) compressed.push(next.value);
  }

  if (compressor) {
    // A browser compresses on the page's own thread, and would not paint until the end.
    const writing = inSlices(write(compressor.writable.getWriter()));
    await Promise.all([read(compressor.readable.getReader()), writing]);
  } else {
    await inSlices(compressOurselves());
  }
  return compressed;
}
