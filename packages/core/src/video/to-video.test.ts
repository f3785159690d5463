import { toVideo } from '@triangle-kit/core/video';
import { expect, test, vi } from 'vitest';
import { lowPoly } from '../index.js';

const VIEW = { width: 320, height: 180 };

test.each([
  ['width', { width: undefined }],
  ['height', { height: 1e5 }],
  ['duration', { duration: 0 }],
  ['duration', { duration: Infinity }],
  ['fps', { fps: NaN }],
  ['type', { type: 'image/gif' }],
  ['onProgress', { onProgress: 1 }],
  ['signal', { signal: new AbortController() }],
  ['framerate', { framerate: 60 }],
])('a bad %s is refused by name', async (option, options) => {
  const video = toVideo(lowPoly(), { ...VIEW, ...options });
  await expect(video).rejects.toMatchObject({ name: 'TriangleKitError', option });
  await expect(video).rejects.toThrow('expected');
});

test('so is what is no pattern, and a loop too long for a file', async () => {
  await expect(toVideo(lowPoly, VIEW)).rejects.toMatchObject({ option: 'pattern' });
  await expect(toVideo(lowPoly({ loop: 1e5 }), VIEW)).rejects.toMatchObject({ option: 'loop' });
});

test('a signal that has already fired starts no work', async () => {
  await expect(toVideo(lowPoly(), { ...VIEW, signal: AbortSignal.abort('No') })).rejects.toBe('No');
});

test('with no WebCodecs, the error says where to run it', async () => {
  await expect(toVideo(lowPoly(), VIEW)).rejects.toThrow('a browser with WebCodecs');
});

test('with no encoder for the type, the error offers the other', async () => {
  vi.stubGlobal('navigator', { userAgent: '' });
  vi.stubGlobal('VideoEncoder', { isConfigSupported: async () => ({ supported: false }) });
  await expect(toVideo(lowPoly(), VIEW)).rejects.toThrow(
    "type: this browser cannot write video/mp4; try 'video/webm'.",
  );
});
