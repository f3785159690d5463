import { inSlices } from '../page/time-slices.js';
import { reject } from '../options/reject.js';
import { callback, fields, number, oneOf, optional } from '../options/rules.js';
import { colorsIn } from '../page/colors-in.js';
import { checkPattern, type Pattern } from '../engine/pattern.js';
import { renderScene } from '../engine/render-scene.js';
import { startVideoFile } from './video-file.js';
import { createYuvPicture } from './yuv.js';

export interface VideoOptions {
  /** In pixels, up to 8,192. Encoders need an even number, so the picture is stretched to the next one. */
  width: number;
  /** In pixels, like `width`. */
  height: number;
  /**
   * In seconds: by default the pattern's `loop`, or else 10. A pattern with no `loop` gets this as its loop. If the
   * pattern has a `loop`, use a multiple of it, or the video will jump when it repeats.
   */
  duration?: number;
  /** Frames a second; 30 by default. */
  fps?: number;
  /** The file format: MP4 with H.264 by default, or WebM with VP9, which in Chromium is about half the size. */
  type?: 'video/mp4' | 'video/webm';
  /** Called after each frame with the progress from 0 to 1. It is 1 only when the file is ready. */
  onProgress?: (progress: number) => void;
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Where colors such as `var(--brand)` are read: by default the page's root. `null` makes them an error. */
  element?: Element | null;
}

const MAX_SIDE = 8192;
const DEFAULT_DURATION = 10;

/** The file is put together in memory, which an hour of it could already fill. */
const length = number(undefined, 0.01, 3600);

const resolve = fields({
  width: number(undefined, 1, MAX_SIDE),
  height: number(undefined, 1, MAX_SIDE),
  duration: optional(length),
  fps: number(30, 1, 240),
  type: oneOf('video/mp4', 'video/webm'),
  onProgress: callback<VideoOptions['onProgress']>(),
  signal: optional((value, option) =>
    typeof (value as AbortSignal).throwIfAborted === 'function'
      ? (value as AbortSignal)
      : reject(option, value, 'an AbortSignal'),
  ),
  element: (value) => value as VideoOptions['element'],
});

const toEven = (side: number): number => Math.ceil(side / 2) * 2;

/**
 * Encodes a pattern as a video that loops, in a page or a worker with WebCodecs. Each frame is drawn
 * for its exact time, however slow the machine. Video has no transparency, so clear areas become
 * white unless the pattern has a `background`.
 */
export async function toVideo(pattern: Pattern, options: VideoOptions): Promise<Blob> {
  const { width, height, duration: given, fps, type, onProgress, signal, element } = resolve(options);
  const checked = checkPattern(pattern);
  const loop = checked.options.loop ?? given ?? DEFAULT_DURATION;
  const duration = given ?? length(loop, 'loop');
  signal?.throwIfAborted();

  const scene = renderScene(
    { ...checked, options: { ...checked.options, loop } },
    { width, height },
    { readColor: colorsIn(element) },
  );
  const size = { width: toEven(width), height: toEven(height) };
  const frames = Math.round(duration * fps) || 1;
  const triangles = scene.frame.triangles.length / 3;
  const file = await startVideoFile({ ...size, type, fps, frames, triangles });
  try {
    const picture = createYuvPicture(size);
    for (let index = 0; index < frames; index++) {
      // Where the duration is no whole number of frames, equal steps still make the last lead to the first.
      scene.draw((index * duration) / frames, undefined, Infinity);
      await inSlices(picture.draw(scene.frame), signal);
      await file.add(picture.bytes, index);
      onProgress?.((index + 1) / (frames + 1));
    }
    const video = await file.finish();
    signal?.throwIfAborted();
    onProgress?.(1);
    return video;
  } catch (error) {
    await file.cancel();
    throw error;
  }
}
