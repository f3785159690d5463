import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { errorOf } from '../../../../test/frames.js';

const POINTS = Float64Array.of(0, 0, 1, 0, 0, 1);

beforeEach(() => void vi.resetModules());

/** A fresh copy of the module, after the load that its first call starts. */
async function afterLoading() {
  const { delaunay } = await import('./delaunay.js');
  let loading;
  try {
    delaunay(POINTS);
  } catch (thrown) {
    loading = thrown;
  }
  expect(loading).toBeInstanceOf(Promise);
  await loading;
  return delaunay;
}

test('without `render`, delaunator is loaded on first use', async () => {
  expect((await afterLoading())(POINTS)).toHaveLength(3);
});

test('a failed load becomes an error with its cause, and is not tried for ever', async () => {
  vi.doMock('./delaunator-chunk.js', () => Promise.reject(new Error('offline')));
  onTestFinished(() => vi.doUnmock('./delaunator-chunk.js'));
  const delaunay = await afterLoading();
  expect(errorOf(() => delaunay(POINTS))).toMatchObject({ option: 'grid', cause: expect.any(Error) });
});
