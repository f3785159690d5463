import { render } from '@testing-library/react';
import { mosaic } from '@triangle-kit/core';
import { createRef, Profiler, StrictMode, useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { steppedClock } from '../../../../test/clock.js';
import {
  addStyle,
  chunksLoaded,
  observed,
  pixelAt,
  screenshot,
  shareOf,
  trackResources,
} from '../../../../test/page.js';
import {
  FloatingTriangles,
  TessellatedGrid,
  TriangleBackground,
  TriangleMosaic,
  Triangles,
} from '../index.js';

const BLUE = { palette: ['#00f'], colorFuzz: { hue: 0, saturation: 0, lightness: 0 } };
const isBlue = (red, green, blue) => red < 9 && green < 9 && blue > 246;
const boxOf = (element) => ['x', 'y', 'width', 'height'].map((side) => element.getBoundingClientRect()[side]);

describe('layout', () => {
  test('with no props it is behind the whole page, which stays on top, clickable and free of scrollbars', async () => {
    const onClick = vi.fn();
    const view = render(
      <>
        <button onClick={onClick} style={{ width: 100, height: 70, border: 0, background: '#f00' }} />
        <TriangleBackground {...BLUE} />
      </>,
    );
    const pixels = await screenshot();
    expect(shareOf(pixels, isBlue)).toBeCloseTo(0.99, 3);
    expect(pixelAt(pixels, 50, 30)).toEqual([255, 0, 0, 255]);
    await userEvent.click(view.getByRole('button'));
    expect(onClick).toHaveBeenCalledOnce();
    expect([document.documentElement.clientWidth, document.documentElement.clientHeight]).toEqual([
      1000, 700,
    ]);
    expect(view.container.querySelector('canvas').closest('[aria-hidden=true]')).not.toBeNull();
  });

  test('with children it is behind just them, over an opaque ancestor and within its own rounded corners', async () => {
    const view = render(
      <div style={{ background: '#0f0', padding: 50 }}>
        <TriangleBackground {...BLUE} id="host" style={{ borderRadius: 60 }}>
          <p style={{ margin: '0 100px', height: 200, background: '#f00' }} />
        </TriangleBackground>
      </div>,
    );
    expect(boxOf(view.container.querySelector('#host'))).toEqual([50, 50, 900, 200]);
    const pixels = await screenshot();
    expect(
      [
        [80, 150],
        [500, 150],
        [53, 53],
        [80, 270],
      ].map(([x, y]) => pixelAt(pixels, x, y).join()),
    ).toEqual(['0,0,255,255', '255,0,0,255', '0,255,0,255', '0,255,0,255']);
  });

  test.each([
    [<TriangleMosaic />, [0, 0, 1000, 562.5]],
    [<TessellatedGrid width="320" />, [0, 0, 320, 180]],
    [<FloatingTriangles height={90} />, [0, 0, 1000, 90]],
    [<Triangles pattern={mosaic()} width={200} height={300} />, [0, 0, 200, 300]],
    [<TriangleBackground style={{ height: 120 }} />, [0, 0, 1000, 120]],
    [<TriangleMosaic className="short" />, [0, 0, 1000, 40]],
    [<TriangleMosaic className="wide" />, [0, 0, 1000, 100]],
    [<TriangleMosaic className="cover" />, [10, 10, 980, 680]],
    [<TessellatedGrid position="fixed" />, [0, 0, 1000, 700]],
    [<TriangleBackground position="relative" />, [0, 0, 1000, 562.5]],
    [<TriangleBackground>{false}</TriangleBackground>, [0, 0, 1000, 0]],
  ])('size and place (%#)', (element, box) => {
    addStyle('.short { height: 40px } .wide { aspect-ratio: 10 } .cover { position: absolute; inset: 10px }');
    expect(boxOf(render(element).container.firstChild)).toEqual(box);
  });

  test.each([
    ['display:flex', 600],
    ['display:flex;flex-direction:column', 600],
    ['display:flex;flex-direction:column;align-items:center', 600],
    ['display:grid;grid-template-columns:1fr 1fr', 300],
    ['display:grid;place-items:center', 600],
  ])('in a parent with %s it takes the width and does not grow', async (css, width) => {
    const { container } = render(<TriangleMosaic />);
    container.style.cssText = `width:600px;${css}`;
    for (let round = 0; round < 3; round++) {
      await observed();
      expect(boxOf(container.firstChild).slice(2)).toEqual([width, (width * 9) / 16]);
    }
  });

  test('in an iframe portal it follows that window', async () => {
    const iframe = document.body.appendChild(document.createElement('iframe'));
    iframe.style.cssText = 'border:0;width:300px;height:200px';
    const player = createRef();
    render(createPortal(<TriangleBackground {...BLUE} playerRef={player} />, iframe.contentDocument.body));
    iframe.style.width = '500px';
    await expect.poll(() => player.current.frame.width).toBe(500);
    expect(shareOf(await screenshot(iframe), isBlue)).toBeGreaterThan(0.999);
  });
});

describe('lifecycle', () => {
  test('a still background requests no frames', async () => {
    const clock = steppedClock();
    render(<TriangleBackground />);
    await observed();
    expect(clock.requests).toBe(0);
  });

  test('StrictMode gives one canvas and one loop, animation causes no render, and unmounting leaves nothing', async () => {
    const clock = steppedClock();
    const [onRender, effect, player] = [vi.fn(), vi.fn(), createRef()];
    const view = render(null);
    const left = trackResources();
    view.rerender(
      <StrictMode>
        <Profiler id="background" onRender={onRender}>
          <TriangleBackground animate pointer effect={effect} playerRef={player} />
        </Profiler>
      </StrictMode>,
    );
    await chunksLoaded();
    effect.mockClear();
    clock.run(1);
    expect([
      view.container.querySelectorAll('canvas').length,
      effect.mock.calls.length,
      onRender.mock.calls.length,
    ]).toEqual([1, 60, 1]);
    view.unmount();
    expect([clock.pending, left(), player.current]).toEqual([0, [], null]);
  });

  test('inline props restart nothing, and a render undoes neither pause() nor clear()', () => {
    const clock = steppedClock();
    const player = createRef();
    const element = (palette = 'red') => (
      <TriangleBackground drift={{ speed: 2 }} palette={[palette, 'blue']} playerRef={player} />
    );
    const view = render(element());
    const { frame } = player.current;
    player.current.pause();
    view.rerender(element());
    expect(player.current.frame).toBe(frame);
    expect([player.current.lastUpdate, clock.pending]).toEqual(['none', 0]);
    player.current.clear();
    view.rerender(element());
    expect(player.current.frame).toBeNull();
    view.rerender(element('lime'));
    expect(player.current.frame).not.toBeNull();
  });

  test('a render does not build a picture that is out of view', () => {
    const effect = vi.fn();
    const player = createRef();
    const element = () => (
      <TriangleBackground height={100} style={{ marginTop: 5000 }} effect={effect} playerRef={player} />
    );
    render(element()).rerender(element());
    expect([player.current.lastUpdate, effect.mock.calls.length]).toEqual(['none', 0]);
  });

  test("the player's options reach it, and not the div", () => {
    const options = {
      renderer: 'svg',
      quality: 'full',
      paused: true,
      speed: 2,
      time: 3,
      fps: 4,
      maxPixelRatio: 1,
      transition: 5,
      reducedMotion: 'ignore',
    };
    const player = createRef();
    const { container } = render(<TriangleBackground {...options} playerRef={player} />);
    expect(player.current.options).toMatchObject(options);
    expect(container.firstChild.getAttributeNames()).toEqual(['data-triangles-state', 'style']);
  });

  test('`ref` is the host, and only div props reach it', () => {
    const ref = createRef();
    render(
      <TessellatedGrid ref={ref} id="grid" data-kind="hero" color="red" size={50} speed={2} opacity={1} />,
    );
    expect(ref.current.getAttributeNames()).toEqual(['id', 'data-kind', 'data-triangles-state', 'style']);
  });
});

describe('errors', () => {
  test.each([
    { cellSize: -1 },
    { cellsize: 40 },
    { cellSize: 0.1 },
    { renderer: 'vulkan' },
    { palette: ['var(--missing)'] },
    { coloring: () => JSON.parse('{') },
  ])('%j keeps the children and the last picture, and is reported once', async (bad) => {
    const onError = vi.fn();
    const element = (props) => (
      <TriangleBackground {...BLUE} {...props} height={300} onError={onError}>
        Hello
      </TriangleBackground>
    );
    const view = render(element(), { wrapper: StrictMode });
    view.rerender(element(bad));
    view.rerender(element(bad));
    expect(shareOf(await screenshot(view.getByText('Hello')), isBlue)).toBeGreaterThan(0.99);
    expect(onError).toHaveBeenCalledOnce();
    view.rerender(element());
    view.rerender(element(bad));
    expect(onError).toHaveBeenCalledTimes(2);
  });

  test.each([<TriangleBackground palette="Nope" />, <TriangleBackground cellSize={0.1} />, <Triangles />])(
    'with no handler, a bad first render goes to the console once (%#)',
    (element) => {
      const error = vi.spyOn(console, 'error').mockImplementation(() => {});
      render(element, { wrapper: StrictMode });
      expect(error.mock.calls).toMatchObject([[{ name: 'TriangleKitError' }]]);
    },
  );

  test('a handler that sets state does not loop', () => {
    function Page() {
      const [errors, setErrors] = useState(0);
      return (
        <TriangleBackground height={99} effect={() => JSON.parse('{')} onError={() => setErrors(errors + 1)}>
          {errors}
        </TriangleBackground>
      );
    }
    expect(render(<Page />).container.textContent).toBe('1');
  });
});
