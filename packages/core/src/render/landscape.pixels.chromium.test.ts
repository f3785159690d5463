import { describe, expect, test } from 'vitest';
import { observed, pixelsOf, rendererOf, screenshot, shareOf, show } from '../../../../test/page.js';
import { drawCanvas, render, terrain, toBlob, toSvg } from '../index.js';

const VIEW = { width: 400, height: 300 };
const TIME = 7;
const MOUNTAINS = { relief: 'mountains', cellSize: 90 };

/** Draws at another time first, so that whatever a renderer keeps from frame to frame is put to the test. */
async function onScreen(pattern, renderer) {
  const { player, host } = await show(pattern, { renderer, time: 0 });
  host.style.background = '#0f0';
  player.update(pattern, { renderer, time: TIME });
  await observed();
  expect(rendererOf(host)).toBe(renderer);
  const pixels = await screenshot(host);
  player.destroy();
  host.remove();
  return pixels;
}

async function exported(pattern, draw) {
  const context = new OffscreenCanvas(VIEW.width, VIEW.height).getContext('2d');
  context.fillStyle = '#0f0';
  context.fillRect(0, 0, VIEW.width, VIEW.height);
  await draw(render(pattern, { ...VIEW, time: TIME }), context);
  return context.getImageData(0, 0, VIEW.width, VIEW.height);
}

const asImage = (toFile) => async (frame, context) =>
  context.drawImage(await createImageBitmap(await pixelsOf(await toFile(frame))), 0, 0);

const OUTPUTS = {
  canvas: (pattern) => onScreen(pattern, 'canvas'),
  svg: (pattern) => onScreen(pattern, 'svg'),
  webgl: (pattern) => onScreen(pattern, 'webgl'),
  drawCanvas: (pattern) => exported(pattern, drawCanvas),
  toBlob: (pattern) => exported(pattern, asImage(toBlob)),
  toSvg: (pattern) =>
    exported(
      pattern,
      asImage((frame) => new Blob([toSvg(frame)], { type: 'image/svg+xml' })),
    ),
};

/** How many bright pixels of one picture have no ink at or beside them in another. Renderers differ in how heavy a line is. */
function strayInk({ data, width }, other) {
  const around = [-width, 0, width].flatMap((row) => [row - 1, row, row + 1]);
  let count = 0;
  for (let i = 0; i < data.length; i += 4)
    if (data[i] > 128 && !around.some((offset) => other.data[i + offset * 4] > 20)) count++;
  return count;
}

describe.each(Object.entries(OUTPUTS))('a landscape through %s', (_, draw) => {
  // With no green in the picture, the green that is seen tells how much of the page came through.
  test.each([1, 0.5])('has no seams, and shows no hidden ground, at an opacity of %d', async (opacity) => {
    const pixels = await draw(
      terrain({ ...MOUNTAINS, palette: ['#400', '#f00'], sky: '#004', gloss: 0, fog: 0.3, opacity }),
    );
    // An open seam lets up to 64 through. A sealed one in SVG still lets about 14 onto a GPU's canvas.
    expect(shareOf(pixels, (red, green) => Math.abs(green - 255 * (1 - opacity)) > 16)).toBeLessThan(0.002);
  });

  test('has no hidden lines', async () => {
    const pattern = terrain({ ...MOUNTAINS, fill: false, strokeColor: '#fff', sky: '#000' });
    const pixels = await draw(pattern);
    const everyLine = await exported(pattern, (frame, context) =>
      drawCanvas({ ...frame, landscape: undefined, background: [0, 0, 0, 255] }, context),
    );
    const lit = (picture) => shareOf(picture, (red) => red > 60);
    expect(lit(pixels)).toBeGreaterThan(0.03);
    expect(lit(pixels)).toBeLessThan(lit(everyLine) * 0.7);
    const inSight = await OUTPUTS.drawCanvas(pattern);
    expect([strayInk(pixels, inSight), strayInk(inSight, pixels)]).toEqual([0, 0]);
    expect(strayInk(everyLine, inSight)).toBeGreaterThan(1000);
  });
});

test('a change of palette cross-fades, since the triangles of a landscape trade places', async () => {
  const options = { transition: 600, renderer: 'canvas' };
  const { player, host } = await show(terrain(MOUNTAINS), options);
  player.update(terrain({ ...MOUNTAINS, palette: 'Greens' }), options);
  await observed();
  expect(host.querySelectorAll('canvas')).toHaveLength(2);
});
