import type { Features } from '../features/loaded.js';
import { svgLayers, type Attributes } from './svg-layers.js';
import type { Surface } from './surface.js';

/** Inline styles win over the page's rules for `path` and `*`, where attributes would lose. */
const PATH_STYLE = 'stroke-width:inherit;stroke-dasharray:none;transition:none;animation:none';

/** Draws into live SVG elements, and writes only what changed. */
export function svgSurface(document: Document, features: Features): Surface {
  const create = (tag: string) => document.createElementNS('http://www.w3.org/2000/svg', tag);
  const element = create('svg');
  // A style reads back in another spelling, so it cannot be compared as an attribute can.
  const paints = new WeakMap<Element, string>();

  let gradients: Element | undefined;
  // An id that is also in a hidden picture would paint nothing.
  const prefix = `sheen${Math.random()}-`;

  function patch(target: Element, attributes: Attributes): void {
    for (const name in attributes) {
      const value = `${attributes[name]}`;
      if (target.getAttribute(name) !== value) target.setAttribute(name, value);
    }
  }

  return {
    element,
    draw(frame) {
      patch(element, { viewBox: `0 0 ${frame.width} ${frame.height}`, preserveAspectRatio: 'none' });
      const washes = frame.washes && features.sheen?.svgWashes(prefix);
      gradients?.remove();
      svgLayers(features.landscape?.flatten(frame) ?? frame, washes).forEach(
        ({ attributes, write }, index) => {
          const group = element.children[index] ?? element.appendChild(create('g'));
          let next = group.firstElementChild;
          patch(group, attributes);
          write((corners, fill, stroke, opacity, transform) => {
            const path = (next ?? group.appendChild(create('path'))) as SVGElement;
            next = path.nextElementSibling;
            patch(path, { d: `M${corners}Z` });
            if (transform) patch(path, { transform });
            else path.removeAttribute('transform');
            const paint = `fill:${fill || 'none'};stroke:${stroke || 'none'};fill-opacity:${opacity};stroke-opacity:${opacity};`;
            if (paints.get(path) !== paint) path.style.cssText = paint + PATH_STYLE;
            paints.set(path, paint);
          });
          while (next?.parentNode) group.lastChild?.remove();
        },
      );
      gradients = washes?.appendTo(element);
    },
  };
}
