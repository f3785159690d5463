import type { Features } from '../features/loaded.js';
import type { svgWashes, SvgWashes } from './sheen/svg.js';
import { checkFrame } from '../frame/check-frame.js';
import type { Frame } from '../frame/frame.js';
import { hash } from '../mesh/noise.js';
import { svgLayers, type Attributes } from './svg-layers.js';

/** With sheen, facets share gradients more and more freely until the file is at most this many times the flat one. */
const MOST_GROWTH = 3;
const SLACKS = [1, 1.5, 2, 2.5, 3, 4];

// Every value is a number or a constant of ours, so no text of the user's can reach the markup.
const spell = (attributes: Attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');

/** The start of a picture's ids, from all that its gradients depend on, so that no other picture has it. */
function prefixOf(flatSvg: string, washes: Float32Array): string {
  let sum = washes.reduce((sum, value) => hash(sum, (value * 1024) | 0), 0);
  for (let i = 0; i < flatSvg.length; i++) sum = hash(sum, flatSvg.charCodeAt(i));
  return `s${(sum >>> 0).toString(36)}`;
}

function spellPicture(frame: Frame, washes?: SvgWashes): string {
  const width = +frame.width;
  const height = +frame.height;
  let layers = '';
  for (const { attributes, unordered, write } of svgLayers(frame, washes)) {
    let shapes = '';
    const byFill = new Map<string, string>();
    // Polygons, because a page's rules for the `path` of its icons would win over these attributes,
    // and a Content-Security-Policy may forbid `style`.
    write((corners, fill, stroke, opacity, transform) => {
      let shape = `<polygon points="${corners}`;
      if (transform) shape += `" transform="${transform}`;
      if (fill && !unordered) shape += `" fill="${fill}`;
      if (stroke) shape += `" stroke="${stroke}`;
      // Plain `opacity` would do, but makes a reader draw each polygon off screen first.
      if (opacity < 1) shape += `" ${fill ? 'fill' : 'stroke'}-opacity="${opacity}`;
      if (unordered) byFill.set(fill, `${byFill.get(fill) ?? ''}${shape}"/>`);
      else shapes += `${shape}"/>`;
    });
    for (const [fill, polygons] of byFill) shapes += `<g fill="${fill}">${polygons}</g>`;
    if (shapes) layers += `<g${spell(attributes)}>${shapes}</g>`;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" preserveAspectRatio="xMidYMid slice">${washes?.spell() ?? ''}${layers}</svg>`;
}

/** The code that a landscape and `sheen` need. */
interface SvgFeatures extends Pick<Features, 'landscape'> {
  sheen?: { svgWashes: typeof svgWashes };
}

/** `toSvg`, for a caller that may have loaded only what its frames need. */
export function svgDocument(whole: Frame, { landscape, sheen }: SvgFeatures): string {
  checkFrame(whole);
  const frame = landscape?.flatten(whole) ?? whole;
  let svg = spellPicture(frame);
  if (!whole.washes) return svg;
  const prefix = prefixOf(svg, whole.washes);
  const budget = svg.length * MOST_GROWTH;
  for (const slack of SLACKS) {
    svg = spellPicture(frame, sheen?.svgWashes(prefix, slack));
    if (svg.length <= budget) break;
  }
  return svg;
}
