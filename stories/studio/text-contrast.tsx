import { drawCanvas, type Frame } from 'triangle-kit/core';
import chroma from 'chroma-js';
import { useEffect, useState, type ReactElement } from 'react';
import type { StudioState } from './use-studio.js';

/** Milliseconds between readings. The picture may move, and its text too. */
const PERIOD = 1000;

/** A picture is read at no more pixels than this along its longer side. */
const PIXELS = 480;

/** The light that each value of a channel stands for, from 0 to 1. */
const LINEAR = Array.from({ length: 256 }, (_, byte): number => chroma(byte, byte, byte).luminance());

/** A line's lowest contrast with a pixel behind it, and what WCAG AA asks of it. */
type Reading = { ratio: number; needs: number };

function* readLines(picture: HTMLElement, frame: Frame): Generator<Reading> {
  const box = picture.getBoundingClientRect();
  const scale = PIXELS / Math.max(box.width, box.height);
  const canvas = new OffscreenCanvas(Math.ceil(box.width * scale), Math.ceil(box.height * scale));
  const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  context.fillStyle = picture.style.backgroundColor;
  context.fillRect(0, 0, PIXELS, PIXELS);
  context.scale(canvas.width / frame.width, canvas.height / frame.height);
  drawCanvas(frame, context);

  const walker = document.createTreeWalker(picture, NodeFilter.SHOW_TEXT);
  const range = new Range();
  while (walker.nextNode()) {
    const parent = walker.currentNode.parentElement as Element;
    // Such text is on a box of its own.
    if (parent.closest('.solid')) continue;
    const { color, fontSize, fontWeight } = getComputedStyle(parent);
    // WCAG's large text is 18 points, or 14 if it is bold.
    const isLarge = parseFloat(fontSize) >= (Number(fontWeight) >= 700 ? 18.66 : 24);
    const ink: number = chroma(color).luminance() + 0.05;
    range.selectNodeContents(walker.currentNode);
    for (const { x, y, width, height } of range.getClientRects()) {
      const [left, top, across, down] = [x - box.x, y - box.y, width, height].map((length) => length * scale);
      const { data } = context.getImageData(left + 0.5, top + 0.5, Math.max(across, 1), Math.max(down, 1));
      let ratio = 21;
      for (let i = 0; i < data.length; i += 4) {
        const behind =
          0.2126 * LINEAR[data[i]] + 0.7152 * LINEAR[data[i + 1]] + 0.0722 * LINEAR[data[i + 2]] + 0.05;
        // A clear pixel is outside the picture.
        if (data[i + 3]) ratio = Math.min(ratio, Math.max(ink / behind, behind / ink));
      }
      yield { ratio, needs: isLarge ? 3 : 4.5 };
    }
  }
}

/** The contrast of the line on screen that is nearest to failing. */
export function TextContrast({ players, hasPanels }: StudioState): ReactElement {
  const [worst, setWorst] = useState<Reading>();
  useEffect(() => {
    const timer = setInterval(() => {
      if (document.hidden || !hasPanels) return;
      const readings = [...document.querySelectorAll<HTMLElement>('.picture')].flatMap((picture, index) => {
        const frame = players.get(index)?.frame;
        return frame ? [...readLines(picture, frame)] : [];
      });
      setWorst(readings.sort((a, b) => a.ratio / a.needs - b.ratio / b.needs)[0]);
    }, PERIOD);
    return () => clearInterval(timer);
  }, [players, hasPanels]);

  const verdict = worst && (worst.ratio < worst.needs ? 'too low' : worst.ratio < 4.5 ? 'AA large' : 'AA');
  return (
    <div className="row">
      Text contrast
      <span className="ratio" data-verdict={verdict}>
        {worst && `${(Math.floor(worst.ratio * 10) / 10).toFixed(1)}:1 ${verdict}`}
      </span>
    </div>
  );
}
