import { onTestFinished } from 'vitest';

/** APIs that the kit calls, and that an old browser, an extension or a privacy setting may remove or break. */
export const OPTIONAL_APIS = [
  'CSSStyleSheet',
  'CSSStyleSheet.prototype.replaceSync',
  'Document.prototype.adoptedStyleSheets',
  'Document.prototype.getAnimations',
  'Element.prototype.animate',
  'Element.prototype.checkVisibility',
  'Element.prototype.getAnimations',
  'HTMLDialogElement.prototype.showModal',
  'IntersectionObserver',
  'IntersectionObserver.prototype.observe',
  'localStorage',
  'matchMedia',
  'MessageChannel',
  'requestIdleCallback',
  'ResizeObserver',
  'ResizeObserver.prototype.observe',
];

/** Without one of these, some pictures cannot be drawn. */
const NEEDED_APIS = [
  'CanvasRenderingContext2D.prototype.putImageData',
  'createImageBitmap',
  'fetch',
  'HTMLCanvasElement.prototype.getContext',
  'MutationObserver',
  'OffscreenCanvas',
  'OffscreenCanvasRenderingContext2D.prototype.getImageData',
  'WebGL2RenderingContext.prototype.createProgram',
];

/** Each API with each way to break it. */
export const FAULTS = [...OPTIONAL_APIS, ...NEEDED_APIS].flatMap((api) => [
  [api, 'throws'],
  [api, 'is missing'],
]);

/** Breaks the API at a path from `window` until the test ends. Returns a function that restores it sooner. */
export function breakApi(path, fault) {
  const names = path.split('.');
  const name = names.pop();
  const owner = names.reduce((object, key) => object[key], window);
  const original = Object.getOwnPropertyDescriptor(owner, name);
  function refuse() {
    throw new DOMException(`${path} is broken.`, 'NotSupportedError');
  }
  if (fault === 'is missing') delete owner[name];
  else if (original.get) Object.defineProperty(owner, name, { get: refuse });
  else Object.defineProperty(owner, name, { value: refuse });
  const restore = () => void Object.defineProperty(owner, name, original);
  onTestFinished(restore);
  return restore;
}
