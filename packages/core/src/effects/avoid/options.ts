import type { Color } from '../../color/chroma.js';
import { color } from '../../color/read-color.js';
import { reject } from '../../options/reject.js';
import { fields, length, list, number, oneOf, optional, toggle, type Length } from '../../options/rules.js';

export interface AvoidOptions {
  /** 'tone' lightens or darkens the triangles behind text until the text is readable. 'clear' shrinks them to nothing. */
  style?: 'tone' | 'clear';
  /** The distance from the text at which the picture is unchanged. By default it grows with the view, and with the change that the page's text needs. */
  feather?: Length;
  /** The minimum WCAG 2 contrast ratio, from 1 to 21. By default 4.5, and 3 for large text. */
  ratio?: number;
  /** A selector for other elements to keep readable, such as a logo. Each is treated as text in its CSS `color`. */
  elements?: string;
  /** Rectangles to treat as text. They work without a page, as in an export. An area with no `color` is cleared to the background. */
  areas?: readonly { x?: Length; y?: Length; width: Length; height: Length; color?: Color }[];
}

const area = fields({
  x: length(0),
  y: length(0),
  width: length(undefined, 0),
  height: length(undefined, 0),
  color: optional(color),
});

const avoidFields = fields({
  style: oneOf('tone', 'clear'),
  feather: optional(length(undefined, 0)),
  ratio: optional(number(undefined, 1, 21)),
  elements: optional((value, option) =>
    typeof value === 'string' ? value : reject(option, value, 'a CSS selector'),
  ),
  areas: optional(list(area, 0)),
});

export type Avoid = ReturnType<typeof avoidFields> & { fades?: boolean };

export const avoidRule = toggle<Avoid>((value, option) =>
  avoidFields(typeof value === 'object' ? value : { style: oneOf('tone', 'clear')(value, option) }, option),
);
