import type { Color } from '../color/chroma.js';
import { color } from '../color/read-color.js';
import {
  fields,
  length,
  list,
  number,
  oneOf,
  optional,
  share,
  toggle,
  withDefault,
  type Length,
} from '../options/rules.js';
import type { Declared } from './effect.js';

export interface LightOptions {
  /** Where the light is, from the left. */
  x?: Length;
  /** Where the light is, from the top. */
  y?: Length;
  /** The light's height above the surface. A percentage is of the longer side. A low light gives stronger shading. */
  height?: Length;
  /** The color of the light. */
  color?: Color;
  /** How bright a facet that faces away from the light is, from 0 to 1. */
  ambient?: number;
  /** How steep the facets are; 0 is flat. */
  depth?: number;
  /** Moves the light to the pointer while the pointer is over the picture. */
  follow?: 'pointer';
}

export const oneLight = fields({
  x: length('25%'),
  y: length('0%'),
  height: length('55%', 0),
  color: withDefault('#ffffff', color),
  ambient: share(0.4),
  depth: number(0.5, 0, 10),
  follow: optional(oneOf('pointer')),
});

export type Light = ReturnType<typeof oneLight>;

export const light: Declared<Light | Light[]> = {
  rule: toggle((value, option) => (Array.isArray(value) ? list(oneLight) : oneLight)(value, option)),
  followsPointer: (lights) => [lights].flat().some(({ follow }) => follow),
};
