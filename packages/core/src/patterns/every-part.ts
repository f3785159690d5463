import * as colorNames from '../color/color-names.js';
import { colorNamesPart } from '../color/named-color.js';
import * as pointerSteps from '../effects/pointer-steps.js';
import { pointerPart } from '../effects/pointer.js';
import * as delaunay from '../mesh/delaunay.js';
import { delaunayPart } from '../mesh/triangulate.js';

/** Brings every part that a picture can need. */
export function provideEveryPart(): void {
  colorNamesPart.provide(colorNames);
  delaunayPart.provide(delaunay);
  pointerPart.provide(pointerSteps);
}
