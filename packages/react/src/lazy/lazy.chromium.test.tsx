import { act, render } from '@testing-library/react';
import { lowPoly, render as renderFrame } from '@triangle-kit/core';
import { createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { entered, placeholderIn, hydrate } from '../../../../test/hydrate.js';
import { addElement, observed, pixelAt, screenshot } from '../../../../test/page.js';
import { LOW_POLY } from '../components/option-names.js';
import * as lazy from '../lazy.js';
import { lazyComponent } from './lazy-component.js';

const code = { lowPoly };
const SIZE = { width: 200, height: 100 };

/** A lazy component whose download ends when the test says. */
function held() {
  const download = Promise.withResolvers();
  const load = vi.fn(() => download.promise);
  const prepare = (props) => ({ ...SIZE, ...props });
  const Lazy = lazyComponent('Lazy', { pattern: 'lowPoly', load, optionNames: LOW_POLY, prepare });
  return { Lazy, load, download, asked: () => expect.poll(() => load.mock.calls.length).toBe(1) };
}

async function idle() {
  await observed();
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 2000 }));
}

function serve(element) {
  return Object.assign(addElement(), { innerHTML: renderToString(element) });
}

test('nothing loads until the element is near the view and the page is idle', async () => {
  const { Lazy, load, asked } = held();
  const { container } = render(<Lazy style={{ marginTop: innerHeight * 2 }} />);
  await idle();
  expect(load).not.toHaveBeenCalled();

  const whenIdle = vi.spyOn(window, 'requestIdleCallback').mockReturnValue(1);
  container.firstChild.style.marginTop = `${innerHeight * 1.2}px`;
  await expect.poll(() => whenIdle.mock.calls.length).toBe(1);
  expect(load).not.toHaveBeenCalled();
  whenIdle.mock.calls[0][0]();
  await asked();
});

test("the server's HTML outlasts a change of props, and the picture then has the last ones", async () => {
  const { Lazy, download, asked } = held();
  const error = vi.spyOn(console, 'error');
  const player = createRef();
  const container = serve(<Lazy seed={1}>Hello</Lazy>);
  const placeholder = placeholderIn(container);
  const root = await hydrate(container, <Lazy seed={1}>Hello</Lazy>);
  await asked();
  await act(() =>
    root.render(
      <Lazy seed={2} playerRef={player}>
        Goodbye
      </Lazy>,
    ),
  );
  expect([placeholder.isConnected, container.textContent, player.current]).toEqual([true, 'Goodbye', null]);

  await act(async () => download.resolve(code));
  await expect.poll(() => player.current).not.toBeNull();
  expect(player.current.frame).toEqual(renderFrame(lowPoly({ seed: 2 }), SIZE));
  await entered(container);
  expect(error).not.toHaveBeenCalled();
});

test('if the code cannot load, the placeholder stays and onError is told once', async () => {
  const { Lazy, download, asked } = held();
  const onError = vi.fn();
  const container = serve(<Lazy />);
  const html = container.innerHTML;
  const root = await hydrate(container, <Lazy onError={onError} />);
  await asked();
  const cause = new TypeError('Failed to fetch');
  await act(async () => download.reject(cause));
  await act(() => root.render(<Lazy onError={onError} paused />));
  expect(onError.mock.calls).toMatchObject([[{ cause, message: expect.stringContaining('did not load') }]]);
  expect(container.innerHTML).toBe(html.replace('state="loading"', 'state="error"'));
});

test('a component that has gone hears nothing of its download', async () => {
  const { Lazy, download, asked } = held();
  const onError = vi.fn();
  const { unmount } = render(<Lazy onError={onError} />);
  await asked();
  unmount();
  await act(async () => download.reject(new Error('Offline')));
  expect(onError).not.toHaveBeenCalled();
});

test('with no server the box has its background at once, and a later box its picture', async () => {
  const { Lazy, download } = held();
  const { container } = render(<Lazy background="#ff000080" opacity={0} />);
  const middle = async () => pixelAt(await screenshot(container.firstChild), 100, 50);
  expect(await middle()).toEqual([255, 127, 127, 255]);
  download.resolve(code);
  await entered(container);
  expect(await middle()).toEqual([255, 127, 127, 255]);
  expect(render(<Lazy />).container.querySelector('canvas')).not.toBeNull();
});

test('every lazy component with a box draws, and passes on its ref', async () => {
  const src = new Blob(
    ['<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle r="6"/></svg>'],
    {
      type: 'image/svg+xml',
    },
  );
  const shown = Object.entries(lazy)
    .filter(([name]) => !['MotionToggle', 'TriangleText'].includes(name))
    .map(([name, Component]) => {
      const [ref, player] = [createRef(), createRef()];
      const image = ['TriangleImage', 'TriangleShape'].includes(name) && { src, alt: '', count: 20 };
      const { container } = render(<Component {...SIZE} {...image} ref={ref} playerRef={player} paused />);
      expect(ref.current).toBe(container.firstChild);
      return { container, player };
    });
  for (const { container, player } of shown) {
    await entered(container);
    expect([player.current.frame.width, container.querySelectorAll('canvas').length]).toEqual([
      SIZE.width,
      1,
    ]);
  }
});
