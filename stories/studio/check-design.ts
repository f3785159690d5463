import { render } from 'triangle-kit/core';
import { leavesOf } from '../support/values.js';
import { hexOf, swatchesOf } from './colors.js';
import { patternOf, resolved, type Recipe } from './design.js';

type Limits = Record<string, [least: number, most: number]>;

/**
 * The options that set how much work a picture is. Core allows 2,000,000 triangles, which would hold
 * a tab for minutes. Stored links depend on these, so they may only widen.
 */
const LIMITS: Limits = {
  scale: [0.5, 100],
  cellSize: [8, 2000],
  size: [10, 2000],
  variance: [0, 100],
  bleedX: [0, 400],
  bleedY: [0, 400],
  xResolution: [1, 160],
  yResolution: [1, 160],
  count: [0, 200],
  strokeWidth: [0, 10],
  dotSize: [0, 16],
  lineWidth: [0, 10],
};

/** These have many more triangles to a cell. */
const BY_PATTERN: Record<string, Limits> = {
  terrain: { cellSize: [16, 2000] },
  network: { cellSize: [36, 2000] },
};

/** The options and fields that hold one color. A brand may also be 'random'. */
const COLOR_PATH = /^(?!brand)(sky(\.\d+)?|background|strokeColor|(.*\.)?color)$/;

const MAX_ITEMS = 32;
const MAX_LIGHTS = 4;
const MAX_TEXT = 200;

/** Throws unless core takes the design, it draws the same each time, and it is light enough for a tab. */
export function checkDesign(design: Recipe): void {
  for (const [path, value] of leavesOf(design.options)) {
    if (typeof value === 'string' && value.length > MAX_TEXT)
      throw new Error(`${path}: the studio takes at most ${MAX_TEXT} characters.`);
  }
  const options = resolved(design);
  if (options.seed === null) throw new Error('seed: null would give another picture each time.');
  for (const [path] of leavesOf(options)) {
    const [, list, index] = /^(.*?)\.(\d+)(\.|$)/.exec(path) ?? [];
    const most = list === 'light' ? MAX_LIGHTS : MAX_ITEMS;
    if (Number(index) >= most) throw new Error(`${list}: the studio takes a list of at most ${most}.`);
  }
  for (const [name, [least, most]] of Object.entries({ ...LIMITS, ...BY_PATTERN[design.pattern] })) {
    const value = parseFloat(String(options[name]));
    if (value < least || value > most)
      throw new Error(`${name}: the studio takes ${least} to ${most}, got ${value}.`);
  }
  // The controls show even the colors that the picture does not use.
  swatchesOf(design);
  for (const [path, color] of leavesOf(options))
    if (typeof color === 'string' && COLOR_PATH.test(path)) hexOf(color, path);
  // Some mistakes, such as a `contrast` that cannot be reached, show only in drawing.
  render(patternOf(design), options.contrast ? { width: 160, height: 100 } : { width: 16, height: 10 });
}
