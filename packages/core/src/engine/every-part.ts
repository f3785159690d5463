import * as colorNames from '../color/color-names.js';
import * as madePalettes from '../color/made-palettes.js';
import { colorNamesPart } from '../color/named-color.js';
import { madePalettesPart } from '../color/palettes.js';
import * as recolor from '../color/recolor/index.js';
import * as extras from '../effects/extras/index.js';
import { extrasPart } from '../effects/extras/part.js';
import { sheenPart } from '../effects/list.js';
import { pointerStep } from '../effects/pointer.js';
import { providePointerStep } from '../effects/pointer-options.js';
import * as sheen from '../effects/sheen/index.js';
import { recolorPart } from './pattern.js';

/** Brings every part that a picture can need. */
export function provideEveryPart(): void {
  colorNamesPart.provide(colorNames);
  extrasPart.provide(extras);
  madePalettesPart.provide(madePalettes);
  providePointerStep(pointerStep);
  recolorPart.provide(recolor);
  sheenPart.provide(sheen);
}
