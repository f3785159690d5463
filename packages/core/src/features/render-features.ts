import * as colorNames from '../color/color-names.js';
import * as flow from '../color/flow.js';
import * as palettes from '../color/made-palettes.js';
import * as avoid from '../effects/avoid/avoid.js';
import * as contrast from '../effects/contrast.js';
import * as light from '../effects/light.js';
import * as reveal from '../effects/reveal.js';
import * as cutouts from './chunks/cutouts.js';
import * as delaunay from './chunks/delaunay.js';
import * as pointer from './chunks/pointer.js';
import * as recolor from './chunks/recolor.js';
import * as scale from './chunks/scale.js';
import * as shards from './chunks/shards.js';
import * as sheen from './chunks/sheen.js';
import type { Features } from './loaded.js';

/** Every feature that a scene can need, for `render`, which cannot wait for code to load. */
export const RENDER_FEATURES: Features = {
  avoid,
  colorNames,
  contrast,
  cutouts,
  delaunay,
  flow,
  light,
  palettes,
  pointer,
  recolor,
  reveal,
  scale,
  shards,
  sheen,
};
