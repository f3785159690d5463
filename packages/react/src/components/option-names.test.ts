import {
  floating,
  fromImage,
  fromShape,
  lowPoly,
  mosaic,
  network,
  terrain,
  tessellation,
} from '@triangle-kit/core';
import { expect, test } from 'vitest';
import { resolvePlayerOptions } from '../../../core/src/player/player-options.js';
import { PLATE } from '../../../../test/patterns.js';
import * as names from './option-names.js';

test.each(
  Object.entries({
    LOW_POLY: lowPoly(),
    MOSAIC: mosaic(),
    TESSELLATION: tessellation(),
    FLOATING: floating(),
    TERRAIN: terrain(),
    NETWORK: network(),
    IMAGE: fromImage({ width: 1, height: 1, data: new Uint8Array(4) }),
    SHAPE: fromShape(PLATE),
  }),
)("%s names the pattern's options", (list, { options }) => {
  expect(`${names.EVERY_PATTERN} ${names[list]}`.split(' ').sort()).toEqual(Object.keys(options).sort());
});

test("PLAYER names the player's options", () => {
  expect(names.PLAYER.split(' ').sort()).toEqual(Object.keys(resolvePlayerOptions({})).sort());
});
