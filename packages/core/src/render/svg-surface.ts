import { backgroundAttributes, pathWriter, svgLayers, type Attributes } from './svg-layers.js';
import type { Surface } from './surface.js';

/** Draws into live SVG elements, and writes only the attributes that changed. */
export function svgSurface(document: Document): Surface {
  const create = (tag: string) => document.createElementNS('http://www.w3.org/2000/svg', tag);
  const element = create('svg');
  const [background, ...groups] = ['rect', 'g', 'g', 'g'].map((tag) => element.appendChild(create(tag)));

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
      patch(background, { width: 0, ...backgroundAttributes(frame) });
      const writePaths = pathWriter(frame);
      svgLayers(frame).forEach((layer, index) => {
        const group = groups[index];
        let next = group.firstElementChild;
        patch(group, layer.attributes);
        writePaths(layer, (corners, color, opacity) => {
          const path = next ?? group.appendChild(create('path'));
          next = path.nextElementSibling;
          patch(path, { d: `M${corners}Z`, color, [layer.opacityAttribute]: opacity });
        });
        while (next?.parentNode) group.lastChild?.remove();
      });
    },
  };
}
