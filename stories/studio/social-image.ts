import type { Pattern } from 'triangle-kit/core';
import type { Values } from '../support/values.js';
import { patternOf, resolved, SOCIAL, withOptions, type Design } from './design.js';

/** Finishes a picture that has just been drawn, in that picture's units. */
export type Finish = (context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D) => void;

/** The social page as a file: a picture that keeps the headline readable, and a function that draws the headline. */
export interface SocialImage {
  pattern: Pattern;
  finish: Finish;
}

/** An element's text as the browser has broken it into lines, each with its box on screen. */
function linesIn(element: Element): { text: string; box: DOMRect }[] {
  const lines: Range[] = [];
  for (const node of element.childNodes) {
    for (const { 0: character, index } of node.nodeValue?.matchAll(/\S/gu) ?? []) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + character.length);
      const line = lines.at(-1);
      const { y, height } = range.getBoundingClientRect();
      // Hidden text has no box.
      if (!height) continue;
      // A character from another font stands a little higher or lower on its line.
      if (line && y < line.getBoundingClientRect().y + height / 2) line.setEnd(node, range.endOffset);
      else lines.push(range);
    }
  }
  return lines.map((line) => ({ text: line.toString(), box: line.getBoundingClientRect() }));
}

/** Reads the headline's place and type from the social page, which must be on screen. */
export function readSocialImage(design: Design): SocialImage {
  const headline = document.querySelector('.headline') as HTMLElement;
  const picture = headline.closest('.picture') as HTMLElement;
  const { color, fontWeight, fontSize, fontFamily, letterSpacing } = getComputedStyle(headline);
  const { backgroundColor } = picture.style;
  const origin = picture.getBoundingClientRect();
  const scale = SOCIAL.width / origin.width;
  const lines = linesIn(headline).map(({ text, box }) => {
    const [x, y, width, height] = [box.x - origin.x, box.y - origin.y, box.width, box.height].map(
      (length) => length * scale,
    );
    return { text, area: { x, y, width, height, color } };
  });

  const avoid = resolved(design).avoid as { areas?: Values[] } | false;
  const areas = lines.map(({ area }) => area);
  return {
    pattern: patternOf(
      withOptions(design, { avoid: avoid && { ...avoid, areas: [...(avoid.areas ?? []), ...areas] } }),
    ),
    finish(context) {
      context.save();
      context.font = `${fontWeight} ${fontSize} ${fontFamily}`;
      context.letterSpacing = letterSpacing;
      context.fillStyle = color;
      // The width holds a line to its box in a browser whose canvas has no `letterSpacing`.
      for (const { text, area } of lines)
        context.fillText(text, area.x, area.y + context.measureText(text).fontBoundingBoxAscent, area.width);
      context.globalCompositeOperation = 'destination-over';
      context.fillStyle = backgroundColor;
      context.fillRect(0, 0, SOCIAL.width, SOCIAL.height);
      context.restore();
    },
  };
}
