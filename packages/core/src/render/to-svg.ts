import type { Frame } from '../patterns/frame.js';
import { backgroundAttributes, pathWriter, svgLayers, type Attributes } from './svg-layers.js';

// Every value is a number or a constant of ours, so no text of the user's can reach the markup.
const spell = (attributes: Attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');

/** A standalone SVG document. It has no ids or styles, so any number can go inline in one page. */
export function toSvg(frame: Frame): string {
  const width = +frame.width;
  const height = +frame.height;
  const writePaths = pathWriter(frame);
  let svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" preserveAspectRatio="xMidYMid slice">`;
  if (frame.background) svg += `<rect${spell(backgroundAttributes(frame))}/>`;
  for (const layer of svgLayers(frame)) {
    let paths = '';
    writePaths(layer, (corners, color, opacity) => {
      const end = opacity < 1 ? `" ${layer.opacityAttribute}="${opacity}"/>` : '"/>';
      paths += `<path d="M${corners}Z" color="${color + end}`;
    });
    if (paths) svg += `<g${spell(layer.attributes)}>${paths}</g>`;
  }
  return `${svg}</svg>`;
}
