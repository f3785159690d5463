import { describe, expect, test, vi } from 'vitest';
import { addElement, observed, rendererOf, screenshot, shareOf, show } from '../../../../test/page.js';
import { lowPoly } from '../index.js';

describe('WebGL', () => {
  const covered = async (host) => shareOf(await screenshot(host), (red, green) => green < 200);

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

  test("'auto' takes it for any moving scene, and only on a GPU", async () => {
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
    expect(await chosen({ cellSize: 200, drift: true })).toBe('webgl');
    name = 'SwiftShader';
    expect(await chosen({ cellSize: 20, drift: true })).toBe('canvas');
  });
});
