/** Whether this is a DOM for tests, such as jsdom or happy-dom, which has neither layout nor pixels. */
export const isSimulatedDom = (): boolean =>
  typeof CanvasGradient === 'undefined' || typeof createImageBitmap === 'undefined';
