import { avoidFrames } from './avoid.js';
import { frames } from './frames.js';
import { looks } from './looks.js';
import { leaks, scaling } from './memory.js';
import { networkFrames } from './network.js';
import { pasting } from './pasting.js';
import { photoLoading, photoQuality } from './photos.js';
import { shardFrames } from './shards.js';
import { shapeFrames, shapeLoading } from './shapes.js';
import { sheenFrames } from './sheen.js';
import { stills } from './stills.js';
import { terrainFrames } from './terrain.js';

Object.assign(window, {
  suites: {
    stills,
    frames,
    looks,
    terrainFrames,
    networkFrames,
    avoidFrames,
    sheenFrames,
    shapeLoading,
    shapeFrames,
    shardFrames,
    scaling,
    leaks,
    pasting,
    photoQuality,
    photoLoading,
  },
});
