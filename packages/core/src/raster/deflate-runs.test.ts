import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deflateRuns } from './deflate-runs.js';

const roundTrip = (pieces) => inflateSync(Buffer.concat([...deflateRuns(pieces)]));

test('zlib reads back any pieces', () => {
  const run = fc
    .tuple(fc.nat(255), fc.oneof(fc.nat(4), fc.nat(900)))
    .map(([byte, length]) => Buffer.alloc(length, byte));
  const piece = fc.array(run, { maxLength: 30 }).map((runs) => Buffer.concat(runs));
  fc.assert(fc.property(fc.array(piece), (pieces) => roundTrip(pieces).equals(Buffer.concat(pieces))));
});

test('zlib reads back a run of every length, and of every byte', () => {
  const pieces = Array.from({ length: 530 }, (_, length) => Buffer.alloc(length, length));
  expect(roundTrip(pieces).equals(Buffer.concat(pieces))).toBe(true);
});
