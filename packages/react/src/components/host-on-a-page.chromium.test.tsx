import { act, render } from '@testing-library/react';
import html2canvas from 'html2canvas';
import { Activity, createRef, StrictMode, Suspense, use } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { steppedClock } from '../../../../test/clock.js';
import {
  addElement,
  addStyle,
  observed,
  pixelAt,
  screenshot,
  trackResources,
} from '../../../../test/page.js';
import { TriangleBackground, TriangleMosaic, useAnimationFrame, useCanvas } from '../index.js';

const BLUE = { palette: ['#00f'], colorFuzz: { hue: 0, saturation: 0, lightness: 0 } };
const SIZE = { width: 120, height: 80 };

function fromServer(element) {
  const container = addElement();
  container.innerHTML = renderToString(element);
  return container;
}
const fromClient = (element) => render(element).container;

describe.each([fromServer, fromClient])('%o', (add) => {
  test('it shows where empty elements are hidden', async () => {
    addStyle('div:empty, canvas:empty { display: none }');
    const container = add(<TriangleBackground {...BLUE} {...SIZE} />);
    expect(pixelAt(await screenshot(container), 60, 40)).toEqual([0, 0, 255, 255]);
  });

  test('it meets a rounded border, and stays inside it', async () => {
    addStyle('.uneven { border: solid #000; border-width: 9px 2px 4px 12px; border-radius: 50% 30px }');
    const border = { style: { border: '8px solid #000', borderRadius: 32 } };
    const cases = [
      border,
      { ...border, children: ' ' },
      { className: 'uneven' },
      ...(add === fromClient ? [{ className: 'uneven', children: ' ' }] : []),
    ];
    const row = (toBox) => <div style={{ display: 'flex', height: 100 }}>{cases.map(toBox)}</div>;
    const { data } = await screenshot(
      add(
        <>
          {row((props, key) => (
            <TriangleBackground key={key} {...BLUE} {...SIZE} {...props} />
          ))}
          {row((props, key) => (
            <div key={key} {...props} style={{ ...props.style, ...SIZE, background: '#00f' }} />
          ))}
        </>,
      ),
    );
    const half = data.length / 2;
    // Where two smoothed edges meet, up to a quarter of the page shows through.
    expect(data.subarray(0, half).filter((value, i) => Math.abs(value - data[half + i]) > 100).length).toBe(
      0,
    );
  });
});

test('html2canvas shows it, over the backgrounds of its box and its ancestors and under its children', async () => {
  const { container } = render(
    <div style={{ background: '#0f0' }}>
      <TriangleBackground {...BLUE} {...SIZE} style={{ background: '#ff0' }}>
        <div style={{ height: 20, background: '#f00' }} />
      </TriangleBackground>
      <TriangleBackground {...BLUE} {...SIZE} />
    </div>,
  );
  const canvas = await html2canvas(container, { logging: false });
  const pixels = canvas.getContext('2d').getImageData(0, 0, 200, 160);
  expect([10, 50, 120].map((y) => pixelAt(pixels, 60, y).join())).toEqual([
    '255,0,0,255',
    '0,0,255,255',
    '0,0,255,255',
  ]);
});

test.each([<p>Done</p>, 'Done', 7, null])('text that a translator has replaced gives way to %j', (next) => {
  const view = render(<TriangleMosaic height={40}>Loading</TriangleMosaic>, { wrapper: StrictMode });
  const host = view.container.firstChild;
  host.lastChild.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Cargando' }));
  view.rerender(<TriangleMosaic height={40}>{next}</TriangleMosaic>);
  expect([host.isConnected, host.textContent]).toEqual([true, fromServer(next).textContent]);
});

const NEVER = new Promise(() => {});
const Wait = ({ waits }) => (waits ? use(NEVER) : null);

describe.each([
  [
    'Suspense',
    (hidden, child) => (
      <Suspense>
        {child}
        <Wait waits={hidden} />
      </Suspense>
    ),
  ],
  ['Activity', (hidden, child) => <Activity mode={hidden ? 'hidden' : 'visible'}>{child}</Activity>],
])('hidden and shown by %s', (_, wrap) => {
  function start(child) {
    const view = render(wrap(false, child));
    async function setHidden(hidden) {
      await act(async () => view.rerender(wrap(hidden, child)));
      await observed();
    }
    return { setHidden, unmount: view.unmount };
  }

  test('a picture keeps its seed, its time and its pause, and leaves nothing if it goes while hidden', async () => {
    const clock = steppedClock();
    const left = trackResources();
    const player = createRef();
    const { setHidden, unmount } = start(
      <TriangleBackground {...SIZE} seed={null} drift playerRef={player} />,
    );
    player.current.pause();
    player.current.seek(5);
    const before = structuredClone(player.current.frame);
    await setHidden(true);
    expect(player.current).toBeNull();
    await setHidden(false);
    expect([player.current.frame, clock.pending]).toEqual([before, 0]);
    player.current.play();
    await setHidden(true);
    expect(clock.pending).toBe(0);
    unmount();
    expect(left().filter((type) => /Observer|print/.test(type))).toEqual([]);
  });

  test('the hooks keep their clocks and their pause', async () => {
    const clock = steppedClock();
    const [draw, onFrame, onControls] = [vi.fn(), vi.fn(), vi.fn()];
    function Hooks() {
      onControls(useAnimationFrame(onFrame));
      return <canvas ref={useCanvas(draw)} />;
    }
    const { setHidden } = start(<Hooks />);
    clock.run(17 / 16, 16);
    onControls.mock.lastCall[0].pause();
    await setHidden(true);
    await setHidden(false);
    clock.run(17 / 16, 16);
    expect([draw.mock.lastCall[1].time, onFrame.mock.lastCall[0]]).toEqual([2, 1]);
  });
});

describe('a component below the window', () => {
  const idle = new Map();
  let requests = 0;

  function start(props) {
    vi.stubGlobal('requestIdleCallback', (work) => idle.set(++requests, work) && requests);
    vi.stubGlobal('cancelIdleCallback', (id) => idle.delete(id));
    const page = (more) => <TriangleBackground {...SIZE} style={{ marginTop: 3000 }} {...props} {...more} />;
    const view = render(page(), { wrapper: StrictMode });
    return {
      ...view,
      change: (more) => view.rerender(page(more)),
      beIdle() {
        for (const [id, work] of idle) if (idle.delete(id)) work();
      },
      hasPlayer: () => view.container.querySelector('[data-triangle-layer]').hasChildNodes(),
      pixel: () => [...view.container.querySelector('canvas').getContext('2d').getImageData(9, 9, 1, 1).data],
    };
  }

  test('gets its player once the page is idle, which then reports what is wrong', () => {
    const onError = vi.fn();
    const [good, bad] = [start, () => start({ fps: -1, onError })].map((run) => {
      const view = run();
      expect(view.hasPlayer()).toBe(false);
      view.beIdle();
      return view;
    });
    expect([good.hasPlayer(), bad.hasPlayer()]).toEqual([true, false]);
    expect(onError.mock.calls).toEqual([[expect.objectContaining({ option: 'fps' })]]);
  });

  test('has its latest picture in the first frame after a jump to it', async () => {
    const { change, pixel } = start();
    change(BLUE);
    const scrolled = new Promise((resolve) => addEventListener('scroll', resolve, { once: true }));
    scrollTo(0, 3000);
    await scrolled;
    expect(pixel()).toEqual([0, 0, 255, 255]);
  });

  test('is printed', () => {
    const { pixel } = start(BLUE);
    dispatchEvent(new Event('beforeprint'));
    expect(pixel()).toEqual([0, 0, 255, 255]);
    dispatchEvent(new Event('afterprint'));
  });

  test('has a picture at once for a `playerRef`', () => {
    const playerRef = createRef();
    start({ playerRef });
    expect(playerRef.current.frame).toMatchObject(SIZE);
  });

  test('leaves nothing behind if it goes first', () => {
    const left = trackResources();
    start().unmount();
    expect(left().filter((type) => /scroll$|print/.test(type))).toEqual([]);
  });
});
