/**
 * Whether this is a DOM for tests, such as jsdom or happy-dom, which has neither layout nor pixels.
 * A canvas mock may define the class, but only a browser's is native.
 */
export const isSimulatedDom = (): boolean => !String(globalThis.CanvasGradient).includes('[native code]');
