import type { Size } from '../mesh/mesh.js';

/** The size that CSS gives an image with none of its own. */
const DEFAULT_WIDTH = 300;
const DEFAULT_HEIGHT = 150;

/** Bytes in which to look for the root element, which may follow a license and a doctype. */
const HEAD = 65_536;

/** Some browsers report 0 for a side that an SVG leaves open. */
export const sizeOf = ({ width, height }: Size): Size => ({
  width: width || DEFAULT_WIDTH,
  height: height || DEFAULT_HEIGHT,
});

async function findRoot(svg: Blob): Promise<RegExpExecArray | undefined> {
  // One character for each byte, so that an index in the text is one in the file.
  const head = new TextDecoder('latin1').decode(await svg.slice(0, HEAD).arrayBuffer());
  return [...head.matchAll(/<!--.*?-->|<svg(?=[\s>])[^>]*/gs)].find(([text]) => text.startsWith('<svg'));
}

/** Firefox 128 reports 0 for an open side even if a `viewBox` gives the shape. This is the size that others report. */
export async function sizeFromViewBox(svg: Blob, { width, height }: Size): Promise<Size | undefined> {
  if (width && height) return undefined;
  const viewBox = (await findRoot(svg))?.[0].match(/\sviewBox\s*=\s*["']\s*([^"']*)/)?.[1];
  const [, , across, down] = viewBox?.split(/[\s,]+/).map(Number) ?? [];
  if (!(across > 0 && down > 0)) return undefined;
  const scale = width / across || height / down || Math.min(DEFAULT_WIDTH / across, DEFAULT_HEIGHT / down);
  return { width: Math.round(across * scale), height: Math.round(down * scale) };
}

/**
 * A copy of an SVG with a `viewBox`, if it has none and may lack a width or a height. Asked to draw
 * such an SVG larger, browsers give it more room and leave its shapes as small as they were.
 */
export async function withViewBox(svg: Blob, decoded: Size): Promise<Blob | undefined> {
  const { width, height } = sizeOf(decoded);
  if (width !== DEFAULT_WIDTH && height !== DEFAULT_HEIGHT) return undefined;
  const root = await findRoot(svg);
  if (!root || /\sviewBox\s*=/.test(root[0])) return undefined;
  const end = root.index + '<svg'.length;
  return new Blob([svg.slice(0, end), ` viewBox="0 0 ${width} ${height}"`, svg.slice(end)], {
    type: svg.type,
  });
}
