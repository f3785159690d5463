import { frames } from './frames.js';
import { leaks, scaling } from './memory.js';
import { photoLoading, photoQuality } from './photos.js';
import { stills } from './stills.js';

Object.assign(window, { suites: { stills, frames, scaling, leaks, photoQuality, photoLoading } });
