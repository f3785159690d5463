import { act, render, renderHook } from '@testing-library/react';
import { lowPoly, render as renderFrame } from '@triangle-kit/core';
import { StrictMode } from 'react';
import { createPortal } from 'react-dom';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { steppedClock } from '../../../../test/clock.js';
import { addStyle, observed, trackResources } from '../../../../test/page.js';
import { useCanvas, useElementSize, usePointer, useReducedMotion, useTriangles } from '../index.js';

function Canvas({ draw, options, style }) {
  return <canvas ref={useCanvas(draw, options)} style={style} />;
}

test('useCanvas is sharp, follows its size, rests when unseen and cleans up', async () => {
  vi.stubGlobal('devicePixelRatio', 2);
  const clock = steppedClock();
  const left = trackResources();
  const draw = vi.fn();
  const view = render(<Canvas draw={draw} />, { wrapper: StrictMode });
  const canvas = view.container.firstChild;
  await observed();
  clock.run(17 / 16, 16);
  // With no CSS size it keeps a canvas's default one, rather than doubling for ever.
  expect([canvas.width, canvas.clientWidth, draw.mock.lastCall[0].getTransform().a]).toEqual([600, 300, 2]);
  expect(draw.mock.lastCall[1]).toMatchObject({ width: 300, height: 150, time: 1, delta: 1 / 16 });

  view.rerender(<Canvas draw={draw} style={{ width: 500, height: 100, marginTop: 3000 }} />);
  await observed();
  expect([canvas.width, canvas.height, clock.pending]).toEqual([1000, 200, 0]);
  view.unmount();
  expect(left()).toEqual([]);
});

test.each([
  [undefined, [300, 150]],
  [{ width: '50%' }, [200, 100]],
])('without contain-intrinsic-size, as in Safari 16, useCanvas keeps its size (%j)', async (style, size) => {
  addStyle('canvas { contain-intrinsic-size: none !important } div { width: 400px }');
  const canvas = render(<Canvas draw={() => {}} style={style} />).container.firstChild;
  await observed();
  expect([canvas.clientWidth, canvas.clientHeight]).toEqual(size);
});

test('a paused useCanvas draws once for a render', () => {
  const clock = steppedClock();
  const [first, second] = [vi.fn(), vi.fn()];
  render(<Canvas draw={first} options={{ paused: true }} />).rerender(
    <Canvas draw={second} options={{ paused: true }} />,
  );
  expect([second.mock.calls.length, clock.requests]).toEqual([1, 0]);
});

test('useTriangles is memoized by value, and never throws', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { result, rerender } = renderHook(
    ({ cellSize = 50, width = 200 }) =>
      useTriangles(lowPoly({ cellSize, palette: ['red'] }), { width, height: 900 }),
    { initialProps: {} },
  );
  const first = result.current;
  expect(first).toEqual(
    renderFrame(lowPoly({ cellSize: 50, palette: ['red'] }), { width: 200, height: 900 }),
  );
  rerender({});
  expect(result.current).toBe(first);
  rerender({ width: 0 });
  expect([result.current.triangles.length, error.mock.calls]).toEqual([0, []]);
  rerender({ cellSize: 0.1 });
  expect([result.current.triangles.length, error.mock.calls]).toMatchObject([0, [[{ option: 'cellSize' }]]]);
});

test('useElementSize is live', async () => {
  function Box({ width }) {
    const [ref, size] = useElementSize();
    return <div ref={ref} style={{ width, height: 40 }} title={`${size.width} ${size.height}`} />;
  }
  const view = render(<Box width={100} />);
  expect(view.container.firstChild.title).toBe('100 40');
  view.rerender(<Box width={250} />);
  await act(observed);
  expect(view.container.firstChild.title).toBe('250 40');
});

test('usePointer is read from a ref, with no render', async () => {
  const use = vi.fn(usePointer);
  const { result } = renderHook(use);
  const [ref, pointer] = result.current;
  render(<svg ref={ref} style={{ position: 'fixed', left: 100, top: 50, width: 200, height: 200 }} />);
  onTestFinished(() => commands.moveMouse(0, 0));
  await commands.moveMouse(130, 90);
  expect(pointer.current).toEqual({ x: 30, y: 40, inside: true });
  await commands.moveMouse(600, 90);
  expect([pointer.current.inside, use.mock.calls.length]).toEqual([false, 1]);
});

test('useReducedMotion is live', async () => {
  const { result } = renderHook(useReducedMotion);
  expect(result.current).toBe(false);
  await act(() => commands.emulate({ reducedMotion: 'reduce' }).then(observed));
  expect(result.current).toBe(true);
});

test.each([
  [{ width: 300, height: 200 }, 2 / 3],
  [{}, 1 / 2],
  [{ width: 300, height: 200, className: 'square' }, 1],
])('useCanvas on a fluid canvas with %j keeps its shape, with no observer error', async (props, shape) => {
  addStyle('.square { aspect-ratio: 1 }');
  const onError = vi.fn();
  addEventListener('error', onError);
  onTestFinished(() => removeEventListener('error', onError));
  const Fluid = () => (
    <canvas ref={useCanvas(() => {}, { paused: true })} style={{ width: '100%' }} {...props} />
  );
  const { container } = render(<Fluid />);
  for (const width of [701, 13, 457, 100, 900]) {
    container.style.width = `${width}px`;
    await observed();
    expect(container.firstChild.getBoundingClientRect().height).toBeCloseTo(width * shape, 1);
  }
  expect(onError).not.toHaveBeenCalled();
});

test('useCanvas draws inside the padding and border, and sharply under CSS zoom', () => {
  const draw = vi.fn();
  const style = {
    width: 300,
    height: 200,
    padding: 20,
    border: '5px solid',
    boxSizing: 'border-box',
    zoom: 2,
  };
  const canvas = render(<Canvas draw={draw} options={{ paused: true }} style={style} />).container.firstChild;
  expect([draw.mock.lastCall[1], canvas.width]).toMatchObject([{ width: 250, height: 150 }, 500]);
});

test('useCanvas takes a new width or height attribute as its size', async () => {
  vi.stubGlobal('devicePixelRatio', 2);
  // An old way to clear a canvas, which is no new size.
  const draw = ({ canvas }) => Object.assign(canvas, { width: canvas.width });
  const Sized = (props) => <canvas ref={useCanvas(draw, { paused: true })} {...props} />;
  const view = render(<Sized width={0} height={0} />);
  const canvas = view.container.firstChild;
  for (const [width, height, style, expected] of [
    [100, 50, undefined, [100, 50]],
    [200, 50, undefined, [200, 50]],
    [200, 150, { width: 400 }, [400, 300]],
  ]) {
    view.rerender(<Sized width={width} height={height} style={style} />);
    await observed();
    expect([canvas.clientWidth, canvas.clientHeight]).toEqual(expected);
    expect([canvas.width / 2, canvas.height / 2]).toEqual(expected);
  }
});

test('a paused useCanvas draws again when the browser restores its context', () => {
  const draw = vi.fn();
  const { container } = render(<Canvas draw={draw} options={{ paused: true }} />);
  draw.mockClear();
  container.firstChild.dispatchEvent(new Event('contextrestored'));
  expect(draw).toHaveBeenCalledOnce();
});

test("useCanvas in another window runs on that window's frames", async () => {
  const { contentDocument } = document.body.appendChild(document.createElement('iframe'));
  // This window gets no more frames, like a hidden opener.
  steppedClock();
  const draw = vi.fn();
  render(createPortal(<Canvas draw={draw} />, contentDocument.body));
  await expect.poll(() => draw.mock.lastCall[1].time).toBeGreaterThan(0);
});

test.each([
  [{ padding: '10px' }, '120 60'],
  [{ boxSizing: 'border-box', border: '5px solid' }, '90 30'],
])('useElementSize follows a change to %j', async (style, expected) => {
  function Box() {
    const [ref, size] = useElementSize();
    return <div ref={ref} style={{ width: 100, height: 40 }} title={`${size.width} ${size.height}`} />;
  }
  const box = render(<Box />).container.firstChild;
  await act(observed);
  Object.assign(box.style, style);
  await act(observed);
  expect(box.title).toBe(expected);
});

test('useElementSize and usePointer follow an element that is moved to another window', async () => {
  const frame = document.body.appendChild(document.createElement('iframe'));
  frame.style.border = 0;
  frame.contentDocument.body.style.margin = 0;
  // This window's observers would fall silent once it is hidden behind its popup.
  const observe = vi.spyOn(frame.contentWindow.ResizeObserver.prototype, 'observe');
  const { result } = renderHook(() => [...useElementSize(), ...usePointer()]);
  const [sizeRef, , pointerRef, pointer] = result.current;
  const node = document.createElement('div');
  const box = (
    <div ref={sizeRef} style={{ width: 100 }}>
      <div ref={pointerRef} style={{ height: 80 }} />
    </div>
  );
  render(createPortal(box, node));
  frame.contentDocument.body.append(node);
  await act(observed);
  expect([result.current[1], observe.mock.calls.length]).toEqual([{ width: 100, height: 80 }, 2]);

  onTestFinished(() => commands.moveMouse(0, 0));
  await commands.moveMouse(30, 40);
  expect(pointer.current).toEqual({ x: 30, y: 40, inside: true });
});
