import { deflateRuns } from '../raster/deflate-runs.js';

/** Milliseconds of work between breaks. */
const SLICE = 12;

/** Read through this, as Next.js warns of the bare name in code for its edge runtime. */
const platform: { CompressionStream: typeof CompressionStream; scheduler?: { yield?(): Promise<void> } } =
  globalThis;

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
  if (!compressor) return [...deflateRuns(pieces)];

  async function write(writer: WritableStreamDefaultWriter<BufferSource>): Promise<void> {
    let breakAt = performance.now() + SLICE;
    for (const piece of pieces) {
      await writer.write(piece);
      if (performance.now() < breakAt) continue;
      // A browser compresses on the page's own thread, and would not paint until the end.
      await platform.scheduler?.yield?.();
      breakAt = performance.now() + SLICE;
    }
    await writer.close();
  }

  async function read(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<Uint8Array[]> {
    const compressed: Uint8Array[] = [];
    for (let next = await reader.read(); !next.done; next = await reader.read()) compressed.push(next.value);
    return compressed;
  }

  const [compressed] = await Promise.all([
    read(compressor.readable.getReader()),
    write(compressor.writable.getWriter()),
  ]);
  return compressed;
}
