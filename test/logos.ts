import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createCanvas, Path2D } from '@napi-rs/canvas';

const folder = dirname(createRequire(import.meta.url).resolve('simple-icons/icons/svg.svg'));

/** The files of simple-icons: real logos, each one black path in a box of 24 by 24. */
export const ICONS = readdirSync(folder).sort();

/** The pixels that `paint` leaves on a new canvas. */
export function painted(width, height, paint) {
  const context = createCanvas(width, height).getContext('2d');
  paint(context);
  return context.getImageData(0, 0, width, height);
}

export const iconPixels = (name, side) =>
  painted(side, side, (context) => {
    context.scale(side / 24, side / 24);
    context.fill(new Path2D(/ d="([^"]+)/.exec(readFileSync(join(folder, name), 'utf8'))[1]));
  });

/** The intersection over union of a frame's triangles and the source, by alpha. Another rasterizer than the kit's draws them. */
export function overlapOf({ width, height, points, triangles }, source) {
  const { data } = painted(width, height, (context) => {
    triangles.forEach((vertex, i) =>
      context[i % 3 ? 'lineTo' : 'moveTo'](points[vertex * 2], points[vertex * 2 + 1]),
    );
    context.fill();
  });
  const expected = source.data;
  let both = 0;
  let either = 0;
  for (let i = 3; i < data.length; i += 4) {
    both += Math.min(data[i], expected[i]);
    either += Math.max(data[i], expected[i]);
  }
  return both / either;
}
