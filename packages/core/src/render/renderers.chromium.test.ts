import { describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { NO_FUZZ } from '../../../../test/frames.js';
import {
  addElement,
  meanDifference,
  observed,
  pixelAt,
  pixelsOf,
  rendererOf,
  screenshot,
  shareOf,
  show,
} from '../../../../test/page.js';
import { PATTERNS } from '../../../../test/patterns.js';
import * as core from '../index.js';

const { drawCanvas, floating, lowPoly, render, toBlob, toCssUrl, toSvg } = core;
const VIEW = { width: 400, height: 300 };
const RENDERERS = ['canvas', 'svg', 'webgl'];

async function shoot(pattern, renderer, page = '#fff') {
  const { player, host } = await show(pattern, { renderer, time: 2 });
  host.style.background = page;
  expect(rendererOf(host)).toBe(renderer);
  const pixels = await screenshot(host);
  player.destroy();
  host.remove();
  return pixels;
}

test('the browser gives the same frames as Node', async () => {
  const effects = { drift: true, shimmer: true, light: true, pointer: { mode: 'repel' } };
  const moment = { ...VIEW, time: 12.3, pointer: { x: 99, y: 99 } };
  const jobs = [
    ...['rectangle', 'hexagon', 'circle', 'poisson'].map((grid) => [
      'lowPoly',
      { grid, seed: grid, colorSpace: 'oklch', ...effects },
      moment,
    ]),
    ...['mosaic', 'tessellation', 'floating'].map((name) => [name, { seed: 7, ...effects }, moment]),
  ];
  const here = jobs.map(([name, options]) => render(core[name](options), moment));
  expect(
    here.map(({ points, triangles, colors }) => ({
      points: [...points],
      triangles: [...triangles],
      colors: [...colors],
    })),
  ).toEqual(await commands.renderInNode(jobs));
});

describe.each(RENDERERS)('on %s', (renderer) => {
  // With no green in the triangles, the green that is seen tells how much of the page came through.
  test.each([
    ['opaque', { palette: ['#f00', '#00f'], opacity: 1, drift: true }, 0],
    ['half transparent', { palette: ['#f00', '#00f'], opacity: 0.5, drift: true }, 127.5],
    ['of differing alpha', { palette: ['#ff00007d', '#0000ff83'] }, 127],
  ])('triangles that are %s have no seams', async (_, options, through) => {
    const pattern = lowPoly({ cellSize: 20, coloring: 'random', colorFuzz: NO_FUZZ, ...options });
    expect(
      shareOf(await shoot(pattern, renderer, '#0f0'), (red, green) => Math.abs(green - through) > 8),
    ).toBeLessThan(0.001);
  });

  test('edges of an opaque pattern are antialiased', async () => {
    const pattern = lowPoly({
      cellSize: 30,
      palette: ['#000', '#fff'],
      coloring: 'random',
      colorFuzz: NO_FUZZ,
    });
    expect(shareOf(await shoot(pattern, renderer), (red) => red > 30 && red < 225)).toBeGreaterThan(0.02);
  });
});

const LOOKS = {
  ...Object.fromEntries(Object.entries(PATTERNS).map(([name, create]) => [name, create()])),
  translucent: lowPoly({ colorFuzz: { alpha: 0.9 }, background: '#0a08' }),
  wireframe: lowPoly({ fill: false }),
  'thick translucent strokes': lowPoly({ strokeWidth: 7, strokeColor: '#fff8' }),
  'a scaling reveal': lowPoly({ cellSize: 40, reveal: { style: 'scale', feather: 80, radius: 170 } }),
  'strong overlaps': floating({ palette: 'Spectral', alpha: [0.3, 1], strokeWidth: 2, background: '#111' }),
};

test.each(Object.entries(LOOKS))('%s looks alike on every renderer and export', async (name, pattern) => {
  // The half pixel with which SVG seals its seams shows where triangles stand apart.
  const tolerance = name === 'a scaling reveal' ? 3 : 1.5;
  const canvas = await shoot(pattern, 'canvas');
  expect(shareOf(canvas, (red, green, blue) => red + green + blue < 750)).toBeGreaterThan(0.04);
  for (const renderer of ['svg', 'webgl'])
    expect(meanDifference(await shoot(pattern, renderer), canvas), renderer).toBeLessThan(tolerance);

  const frame = render(pattern, { ...VIEW, time: 2 });
  for (const image of [toCssUrl(frame), `url(${URL.createObjectURL(await toBlob(frame))})`]) {
    const box = addElement(`width:400px;height:300px;background:${image}`);
    await pixelsOf(image.replace(/^url\("?|"?\)$/g, ''));
    expect(meanDifference(await screenshot(box), canvas)).toBeLessThan(tolerance);
    box.remove();
  }
});

test('a tile repeats with no join', async () => {
  const frame = render(lowPoly({ tile: true, cellSize: 50, palette: 'Spectral' }), {
    width: 200,
    height: 150,
  });
  const box = addElement(`width:600px;height:450px;background:${toCssUrl(frame)} #000`);
  await pixelsOf(new Blob([toSvg(frame)], { type: 'image/svg+xml' }));
  const tiled = await screenshot(box);
  // The mesh goes on past the tile, so one drawing of it can straddle the corner where four tiles meet.
  const whole = await pixelsOf(
    new Blob([toSvg({ ...frame, points: frame.points.map((value) => value + 60) })], {
      type: 'image/svg+xml',
    }),
  );
  const errors = Array.from({ length: 120 }, (_, along) =>
    [59, 60]
      .flatMap((across) => [
        [along, across],
        [across, along],
      ])
      .map(([x, y]) => Math.abs(pixelAt(whole, x, y)[1] - pixelAt(tiled, x + 140, y + 90)[1])),
  ).flat();
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(0.5);
});

test('toBlob takes a type, a quality and a scale, and clear areas of a JPEG are white', async () => {
  const frame = render(lowPoly({ reveal: { radius: 100 } }), VIEW);
  const jpeg = await toBlob(frame, { type: 'image/jpeg', scale: 2 });
  const pixels = await pixelsOf(jpeg);
  expect([jpeg.type, pixels.width, pixels.height, ...pixelAt(pixels, 5, 5)]).toEqual([
    'image/jpeg',
    800,
    600,
    255,
    255,
    255,
    255,
  ]);
  const [rough, fine] = await Promise.all(
    [0.1, 0.95].map((quality) => toBlob(frame, { type: 'image/webp', quality })),
  );
  expect(rough.size).toBeLessThan(fine.size);
});

test('drawCanvas works on an OffscreenCanvas, and leaves nothing of one frame in the next', () => {
  const [first, second] = [0, 1].map(() => new OffscreenCanvas(400, 300).getContext('2d'));
  drawCanvas(render(lowPoly(), VIEW), first);
  drawCanvas(render(lowPoly(), { width: 100, height: 100 }), second);
  expect([first, second].map((context) => context.getImageData(200, 200, 1, 1).data[3])).toEqual([255, 0]);
});

describe('WebGL', () => {
  const covered = async (host) => shareOf(await screenshot(host), (red, green) => green < 200);

  test('fills take one draw call, and the context is released on destroy', async () => {
    const { player, host } = await show(lowPoly({ drift: true }), { renderer: 'webgl', paused: true });
    const gl = host.querySelector('canvas').getContext('webgl2');
    const draw = vi.spyOn(gl, 'drawArrays');
    player.seek(1);
    expect(draw).toHaveBeenCalledTimes(1);
    player.destroy();
    expect(gl.isContextLost()).toBe(true);
  });

  test('a lost context gives way to canvas 2D', async () => {
    const { host } = await show(lowPoly(), { renderer: 'webgl' });
    host.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
    await expect.poll(() => rendererOf(host)).toBe('canvas');
    expect(await covered(host)).toBe(1);
  });

  test('with no WebGL the picture is on canvas 2D', async () => {
    const { getContext } = HTMLCanvasElement.prototype;
    vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockImplementation(function (kind, ...rest) {
      return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
    });
    const { host } = await show(lowPoly(), { renderer: 'webgl' });
    expect([rendererOf(host), await covered(host)]).toEqual(['canvas', 1]);
  });

  test('forty instances all show their picture', async () => {
    const grid = addElement(
      'display:grid;grid-template-columns:repeat(8,100px);grid-auto-rows:100px;width:800px',
    );
    const shown = await Promise.all(
      Array.from({ length: 40 }, () => show(lowPoly(), { renderer: 'webgl' }, addElement('', grid))),
    );
    expect(await covered(grid)).toBe(1);
    expect(shown.filter(({ host }) => rendererOf(host) === 'webgl')).toHaveLength(6);
  });

  test("'auto' takes it for a moving scene with many triangles, and only on a GPU", async () => {
    const { getContext } = HTMLCanvasElement.prototype;
    const { getParameter } = WebGL2RenderingContext.prototype;
    let name = 'A graphics card';
    vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockImplementation(function (kind, options) {
      return getContext.call(this, kind, { ...options, failIfMajorPerformanceCaveat: false });
    });
    vi.spyOn(WebGL2RenderingContext.prototype, 'getParameter').mockImplementation(function (key) {
      return key === this.RENDERER ? name : getParameter.call(this, key);
    });
    const chosen = async (options) => {
      const { host } = await show(lowPoly(options), { paused: true });
      await observed();
      return rendererOf(host);
    };
    expect(await chosen({ cellSize: 20, drift: true })).toBe('webgl');
    expect(await chosen({ cellSize: 20 })).toBe('canvas');
    expect(await chosen({ cellSize: 200, drift: true })).toBe('canvas');
    name = 'SwiftShader';
    expect(await chosen({ cellSize: 20, drift: true })).toBe('canvas');
  });
});
