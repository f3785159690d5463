const ADLER_MODULUS = 65_521;
const END_OF_BLOCK = 256;
const LONGEST_RUN = 258;

/**
 * A zlib stream (RFC 1950 and 1951) for runtimes with no `CompressionStream`, such as the edge runtime of Next.js.
 * It uses the fixed codes and shortens only runs of one byte, which is most of what a filtered picture holds.
 */
export function* deflateRuns(pieces: Iterable<Uint8Array>): Generator<Uint8Array<ArrayBuffer>> {
  let output = [0x78, 0x01];
  let pending = 0;
  let pendingBits = 0;
  let sum = 1;
  let sumOfSums = 0;

  function writeBits(value: number, count: number): void {
    pending |= value << pendingBits;
    for (pendingBits += count; pendingBits >= 8; pendingBits -= 8) {
      output.push(pending & 255);
      pending >>= 8;
    }
  }

  /** Unlike numbers, codes go highest bit first. */
  function writeCode(code: number, count: number): void {
    for (let bit = count - 1; bit >= 0; bit--) writeBits((code >> bit) & 1, 1);
  }

  function writeSymbol(symbol: number): void {
    if (symbol < 144) writeCode(0x30 + symbol, 8);
    else if (symbol < 256) writeCode(0x190 + symbol - 144, 9);
    else if (symbol < 280) writeCode(symbol - 256, 7);
    else writeCode(0xc0 + symbol - 280, 8);
  }

  /** Repeats the last byte from 3 to 258 times. */
  function writeRun(length: number): void {
    if (length === LONGEST_RUN) writeSymbol(285);
    else {
      // A symbol gives the three highest bits of the length less 3, and the rest follow it.
      const extraBits = Math.max(29 - Math.clz32(length - 3), 0);
      writeSymbol(257 + extraBits * 4 + ((length - 3) >> extraBits));
      writeBits((length - 3) & ((1 << extraBits) - 1), extraBits);
    }
    // A distance of 1.
    writeBits(0, 5);
  }

  // One block, which is the last and uses the fixed codes.
  writeBits(0b011, 3);
  for (const bytes of pieces) {
    for (let i = 0; i < bytes.length;) {
      const byte = bytes[i];
      let count = 1;
      while (count <= LONGEST_RUN && i + count < bytes.length && bytes[i + count] === byte) count++;
      if (count < 4) count = 1;
      writeSymbol(byte);
      if (count > 1) writeRun(count - 1);
      sumOfSums = (sumOfSums + count * sum + (byte * count * (count + 1)) / 2) % ADLER_MODULUS;
      sum = (sum + byte * count) % ADLER_MODULUS;
      i += count;
    }
    yield Uint8Array.from(output);
    output = [];
  }
  writeSymbol(END_OF_BLOCK);
  writeBits(0, -pendingBits & 7);
  yield Uint8Array.of(...output, sumOfSums >> 8, sumOfSums, sum >> 8, sum);
}
