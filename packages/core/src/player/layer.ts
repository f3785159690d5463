import { FILL_PARENT } from '../render/surface.js';
import { windowOf, type Stop } from '../page/listen.js';

/** Adds a box to `host` that fills it, lies behind its content and in front of its background. */
export function addLayer(host: HTMLElement): [HTMLElement, Stop] {
  const layer = host.ownerDocument.createElement('div');
  layer.setAttribute('aria-hidden', 'true');
  layer.style.cssText = `${FILL_PARENT};z-index:-1;margin:0;overflow:hidden;border-radius:inherit;pointer-events:none`;

  const { style } = host;
  const before = { position: style.position, isolation: style.isolation };
  // A detached element has no computed position, and would be static once attached.
  if (/^(static)?$/.test(windowOf(host).getComputedStyle(host).position)) style.position = 'relative';
  style.isolation = 'isolate';
  host.append(layer);

  return [
    layer,
    () => {
      layer.remove();
      Object.assign(style, before);
    },
  ];
}
