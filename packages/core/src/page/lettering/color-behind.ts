import { hexOf, luminance, type Rgba } from '../../color/rgba.js';
import { ancestorsOf, windowOf } from '../listen.js';
import { pageColor } from '../page-color.js';

/** What is assumed of a picture behind light text, and behind dark text. */
const DARK_PICTURE = '#2a2a2a';
const LIGHT_PICTURE = '#e4e4e4';

/** The elements that an element is laid out in, from its parent up. */
export const elementsAround = (element: Element): Element[] =>
  ancestorsOf(element).filter((node): node is Element => node.nodeType === node.ELEMENT_NODE);

/** The page's color behind an element. `probe` is an element inside it, in which colors are looked up. */
export function colorBehind(element: Element, probe: Element): string {
  const read = (color: string): Rgba => pageColor(probe, color) ?? [0, 0, 0, 0];
  const text = luminance(read('currentColor')) + 0.05;
  const guess = text > 0.23 ? DARK_PICTURE : LIGHT_PICTURE;
  const mixed = [0, 0, 0, 255];
  let uncovered = 1;
  function addBehind(color: Rgba): void {
    for (let i = 0; i < 3; i++) mixed[i] += (color[i] * uncovered * color[3]) / 255;
    uncovered *= 1 - color[3] / 255;
  }

  for (const ancestor of elementsAround(element)) {
    const { backgroundColor, backgroundImage } = windowOf(element).getComputedStyle(ancestor);
    if (backgroundImage !== 'none') return guess;
    if (backgroundColor !== 'rgba(0, 0, 0, 0)') addBehind(read(backgroundColor));
    if (!uncovered) break;
  }
  if (uncovered) addBehind(read('Canvas'));
  // If the plain text could not be read on that color, something else lies in between, such as a positioned image.
  const behind = luminance(mixed) + 0.05;
  return Math.max(text / behind, behind / text) < 1.5 ? guess : hexOf(mixed);
}
