import { toVideo } from '@triangle-kit/core/video';
import { describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { NO_FUZZ } from '../../../../test/frames.js';
import { addElement, meanDifference, pixelAt, pixelsOf } from '../../../../test/page.js';
import { floating, lowPoly, render, toBlob } from '../index.js';

const VIEW = { width: 320, height: 180 };
const SHORT = { ...VIEW, duration: 0.1 };
const MOVING = { palette: 'Spectral', drift: true, shimmer: true };

async function decode(video) {
  const { stream, format, pixels } = await commands.decodeVideo(
    new Uint8Array(await video.arrayBuffer()).toBase64(),
  );
  const { width, height } = stream;
  const bytes = Uint8Array.fromBase64(pixels);
  const size = width * height * 4;
  const frames = Array.from({ length: bytes.length / size }, (_, i) => ({
    width,
    height,
    data: bytes.subarray(i * size, (i + 1) * size),
  }));
  return { stream, format, frames };
}

const pngAt = async (pattern, time) => pixelsOf(await toBlob(render(pattern, { ...VIEW, time })));
const flat = (color, options) => lowPoly({ palette: [color], colorFuzz: NO_FUZZ, ...options });

async function expectColor(video, wanted) {
  const drawn = pixelAt((await decode(video)).frames[0], 100, 100);
  expect(Math.max(...wanted.map((value, i) => Math.abs(value - drawn[i]))), `${drawn}`).toBeLessThanOrEqual(
    3,
  );
}

/** Has the encoder give, for each chunk, the one that `change` returns, if any. */
function changeChunks(change, config) {
  vi.stubGlobal(
    'VideoEncoder',
    class extends VideoEncoder {
      constructor({ output, error }) {
        super({
          error,
          output(chunk, { decoderConfig }) {
            const changed = change(chunk);
            if (changed) output(changed, { decoderConfig: decoderConfig && { ...decoderConfig, ...config } });
          },
        });
      }
    },
  );
}

function rewritten(chunk, rewrite, size = chunk.byteLength) {
  const data = new Uint8Array(size);
  chunk.copyTo(data);
  rewrite?.(data);
  const { type, timestamp, duration } = chunk;
  return new EncodedVideoChunk({ type, timestamp, duration, data });
}

describe.runIf(await commands.expectsFfmpeg())('as ffmpeg reads it', () => {
  test("`scale: 'auto'` fits the look to the video's size", async () => {
    const [fitted, plain] = ['auto', 1].map((scale) => lowPoly({ palette: 'Spectral', scale }));
    const [frame] = (await decode(await toVideo(fitted, SHORT))).frames;
    expect(meanDifference(frame, await pngAt(fitted, 0))).toBeLessThan(3);
    expect(meanDifference(frame, await pngAt(plain, 0))).toBeGreaterThan(6);
  });

  describe.each([
    ['video/mp4', 'h264', 'mp4'],
    ['video/webm', 'vp9', 'webm'],
  ])('%s', (type, codec, container) => {
    test('has the size, frames and colors of the pattern, and a join like any other step', async () => {
      const video = await toVideo(lowPoly(MOVING), { ...VIEW, duration: 3, fps: 12, type });
      const { stream, format, frames } = await decode(video);
      expect([video.type, +format.duration]).toEqual([type, 3]);
      expect(format.format_name).toContain(container);
      expect(stream).toMatchObject({
        ...VIEW,
        codec_name: codec,
        nb_read_frames: '36',
        r_frame_rate: '12/1',
        pix_fmt: 'yuv420p',
        color_space: 'bt709',
        color_range: 'tv',
        color_primaries: 'bt709',
        color_transfer: 'iec61966-2-1',
      });

      const looping = lowPoly({ ...MOVING, loop: 3 });
      for (const index of [0, 17, 35]) {
        const errors = [];
        for (const near of [-1, 0, 1])
          errors.push(meanDifference(frames[index], await pngAt(looping, (index + near) / 12)));
        expect(errors[1]).toBeLessThan(Math.min(2, errors[0], errors[2]));
      }

      const [join, ...steps] = frames.map((frame, i) => meanDifference(frame, frames.at(i - 1)));
      expect(join).toBeLessThanOrEqual(Math.max(...steps));
      expect(join).toBeGreaterThan(Math.min(...steps) / 2);
    });

    test('stores only what changes from frame to frame', async () => {
      const [one, many] = await Promise.all(
        [1 / 30, 1].map((duration) => toVideo(lowPoly({ palette: 'Spectral' }), { ...VIEW, duration, type })),
      );
      // There are 30 frames.
      expect(many.size).toBeLessThan(one.size * 15);
    });

    test('keeps strong colors, which a wrong matrix or range would move most', async () => {
      for (const color of [
        [255, 0, 0],
        [0, 255, 0],
        [20, 20, 230],
        [16, 16, 16],
      ])
        await expectColor(await toVideo(flat(`rgb(${color})`), { ...SHORT, type }), color);
    });

    test('stretches an odd size to an even one', async () => {
      const { frames } = await decode(
        await toVideo(flat('#000'), { ...SHORT, width: 321, height: 179, type }),
      );
      expect([frames[0].width, frames[0].height]).toEqual([322, 180]);
      expect(Math.max(...pixelAt(frames[0], 321, 179).slice(0, 3))).toBeLessThan(3);
    });
  });

  test('has the sheen of each moment', async () => {
    const look = { ...MOVING, light: true, loop: 1 };
    const lit = lowPoly({ ...look, sheen: { amount: 1 } });
    const { frames } = await decode(await toVideo(lit, { ...VIEW, fps: 2 }));
    expect(meanDifference(frames[1], await pngAt(lit, 0.5))).toBeLessThan(2.5);
    expect(meanDifference(frames[1], await pngAt(lowPoly(look), 0.5))).toBeGreaterThan(5);
  });

  test('a WebM is right too where the encoder takes no quantizer and reports no color space', async () => {
    vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue('Firefox');
    changeChunks(
      (chunk) =>
        rewritten(chunk, (data) => {
          if (chunk.type === 'key') data[4] &= 0b0001_1111;
        }),
      {
        colorSpace: {},
      },
    );
    const video = await toVideo(flat('#0f0'), { ...SHORT, type: 'video/webm' });
    expect((await decode(video)).stream).toMatchObject({
      nb_read_frames: '3',
      start_pts: 0,
      color_space: 'bt709',
      color_transfer: 'iec61966-2-1',
    });
    await expectColor(video, [0, 255, 0]);
  });

  test("lasts for the pattern's loop, or repeats it through a longer duration", async () => {
    const pattern = floating({ loop: 1, background: '#000' });
    expect((await decode(await toVideo(pattern, VIEW))).frames).toHaveLength(30);
    const { frames } = await decode(await toVideo(pattern, { ...VIEW, duration: 2, fps: 4 }));
    expect(frames).toHaveLength(8);
    expect(meanDifference(frames[1], frames[5])).toBeLessThan(meanDifference(frames[1], frames[3]) / 2);
  });

  test('shows white through a translucent picture, or its background', async () => {
    await expectColor(await toVideo(flat('#0000ff80'), SHORT), [127, 127, 255]);
    await expectColor(await toVideo(flat('#0000ff80', { background: '#f00' }), SHORT), [127, 0, 128]);
    await expectColor(await toVideo(flat('#0000', { background: '#ff000080' }), SHORT), [255, 127, 127]);
  });

  test('reads page colors from the root, or from an element', async () => {
    document.documentElement.style.setProperty('--brand', '#08f');
    const pattern = flat('var(--brand)');
    await expectColor(await toVideo(pattern, SHORT), [0, 136, 255]);
    await expectColor(
      await toVideo(pattern, { ...SHORT, element: addElement('--brand:#f80') }),
      [255, 136, 0],
    );
  });

  test('picks a null seed once, and is not disturbed by another video', async () => {
    const pattern = lowPoly({ seed: null, coloring: 'random' });
    const videos = await Promise.all([toVideo(pattern, SHORT), toVideo(pattern, SHORT)]);
    const [first, second] = await Promise.all(videos.map(async (video) => (await decode(video)).frames));
    expect(meanDifference(first[0], first[2])).toBeLessThan(1);
    expect(meanDifference(first[0], second[0])).toBeGreaterThan(5);
  });
});

test('the mesh is built once, and a duration between whole frames is divided evenly', async () => {
  const times = new Set();
  const pattern = { ...lowPoly(), motion: () => (_, time) => times.add(time) };
  const mesh = vi.spyOn(pattern, 'mesh');
  await toVideo(pattern, { ...VIEW, duration: 1, fps: 4.4 });
  expect([...times]).toEqual([0, 0.25, 0.5, 0.75]);
  expect(mesh).toHaveBeenCalledTimes(1);
});

test('progress rises to 1, the page runs between frames, and few frames wait for the encoder', async () => {
  const { port1, port2 } = new MessageChannel();
  let tasks = 0;
  port1.onmessage = () => tasks++;
  const encode = vi.spyOn(VideoEncoder.prototype, 'encode');
  const reports = [];
  await toVideo(lowPoly(MOVING), {
    ...VIEW,
    duration: 1,
    onProgress(progress) {
      reports.push({ progress, tasks, waiting: encode.mock.contexts[0].encodeQueueSize });
      port2.postMessage(0);
    },
  });
  port1.close();
  expect(reports.map(({ progress }) => progress)).toEqual(Array.from({ length: 31 }, (_, i) => (i + 1) / 31));
  expect(reports[29].tasks).toBeGreaterThan(20);
  expect(Math.max(...reports.map(({ waiting }) => waiting))).toBeLessThan(8);
  // A frame that has been closed has no format.
  expect(new Set(encode.mock.calls.map(([frame]) => frame.format))).toEqual(new Set([null]));
});

describe('a video that is not finished frees its encoder', () => {
  const reason = new Error('Enough');

  test.each([
    ['an abort', (controller) => controller.abort(reason)],
    [
      'an error in onProgress',
      () => {
        throw reason;
      },
    ],
  ])('after %s', async (_, stop) => {
    const encode = vi.spyOn(VideoEncoder.prototype, 'encode');
    const controller = new AbortController();
    const { signal } = controller;
    await expect(toVideo(lowPoly(), { ...VIEW, signal, onProgress: () => stop(controller) })).rejects.toBe(
      reason,
    );
    expect(new Set(encode.mock.contexts.map(({ state }) => state))).toEqual(new Set(['closed']));
  });

  test('after the encoder fails', async () => {
    const encode = vi.spyOn(VideoEncoder.prototype, 'encode').mockImplementation(() => {
      throw reason;
    });
    await expect(toVideo(lowPoly(), VIEW)).rejects.toMatchObject({ name: 'TriangleKitError', cause: reason });
    expect(encode.mock.contexts.map(({ state }) => state)).toEqual(['closed']);
  });
});

test('a frame that the encoder drops is an error', async () => {
  let count = 0;
  changeChunks((chunk) => ++count !== 12 && chunk);
  await expect(toVideo(lowPoly(), { ...VIEW, duration: 0.5 })).rejects.toThrow(
    "type: this browser's encoder dropped 1 of 15 frames",
  );
});

test('a file that will be too large is refused near its start', async () => {
  changeChunks((chunk) => rewritten(chunk, undefined, 1.3e6));
  function onProgress(progress) {
    if (progress > 0.02) throw new Error('It went on.');
  }
  const options = { width: 64, height: 64, duration: 3600, fps: 1, type: 'video/webm', onProgress };
  await expect(toVideo(lowPoly(), options)).rejects.toThrow('duration: the file would be about 4.7 GB');
});

test.each([
  ['video/mp4', 'avc1.64002a'],
  ['video/webm', 'vp09.00.41.08'],
])('1080p at 60 fps in %s asks for the level that allows it', async (type, codec) => {
  const configure = vi.spyOn(VideoEncoder.prototype, 'configure').mockImplementation(() => {
    throw new Error('Enough');
  });
  await expect(toVideo(lowPoly(), { width: 1920, height: 1080, fps: 60, type })).rejects.toThrow();
  expect(configure.mock.lastCall).toMatchObject([{ codec, framerate: 60 }]);
});

test('an abort during the last frame still rejects', async () => {
  const controller = new AbortController();
  const options = {
    ...VIEW,
    duration: 0.01,
    signal: controller.signal,
    onProgress: () => controller.abort(),
  };
  await expect(toVideo(lowPoly(), options)).rejects.toMatchObject({ name: 'AbortError' });
});

test('a size that the encoder refuses is named as the trouble', async () => {
  await expect(
    toVideo(lowPoly({ cellSize: 900 }), { width: 8192, height: 8192, duration: 0.01 }),
  ).rejects.toThrow('width: this browser cannot write video/mp4 at 8192 by 8192');
});

test.runIf(await commands.expectsFfmpeg())(
  'a video of `assemble` starts empty, holds the picture and comes apart',
  async () => {
    const pattern = flat('#fff', { background: '#000', assemble: { duration: 0.6 } });
    const { frames } = await decode(await toVideo(pattern, { ...VIEW, duration: 2, fps: 5 }));
    const lightness = frames.map(
      ({ data }) => data.reduce((sum, byte, i) => sum + (i % 4 ? 0 : byte), 0) / (data.length / 4),
    );
    expect(lightness[0]).toBeLessThan(3);
    expect(lightness[5]).toBeGreaterThan(250);
    expect(lightness.at(-1)).toBeLessThan(200);
  },
);
