import { paintFrame } from './paint-frame.js';
import { fitCanvas, type Surface } from './surface.js';

export function canvasSurface(document: Document): Surface & { element: HTMLCanvasElement } {
  const element = document.createElement('canvas');
  return {
    element,
    draw(frame, pixelRatio) {
      fitCanvas(element, frame.width, frame.height, pixelRatio);
      const context = element.getContext('2d');
      if (!context) return;
      context.setTransform(element.width / frame.width, 0, 0, element.height / frame.height, 0, 0);
      paintFrame(frame, context);
    },
    dispose() {
      // Safari counts a canvas against the page's memory limit until it is collected.
      element.width = 0;
    },
  };
}
