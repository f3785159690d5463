import * as colorNames from '../color/color-names.js';
import * as madePalettes from '../color/made-palettes.js';
import { colorNamesPart } from '../color/named-color.js';
import { madePalettesPart } from '../color/palettes.js';
import * as pointerSteps from '../effects/pointer-steps.js';
import { pointerPart } from '../effects/pointer.js';
import * as delaunay from '../mesh/delaunay.js';
import * as joinPoints from '../mesh/join-points.js';
import { pointsPart } from '../mesh/scatter.js';
import { delaunayPart } from '../mesh/triangulate.js';

/** Brings every part that a picture can need. */
export function provideEveryPart(): void {
  colorNamesPart.provide(colorNames);
  delaunayPart.provide(delaunay);
  madePalettesPart.provide(madePalettes);
  pointerPart.provide(pointerSteps);
  pointsPart.provide(joinPoints);
}
