import { canEncodeVideo, Quality, type VideoCodec } from 'mediabunny';
import type { Size } from '../mesh/mesh.js';
import { TriangleKitError } from '../options/error.js';

export type VideoType = 'video/mp4' | 'video/webm';

export interface Clip extends Size {
  type: VideoType;
  fps: number;
  frames: number;
}

/**
 * A loop ends on a predicted frame and starts on a key frame, and in slow motion the change in
 * their errors shows as a blink. Each encoding is a way to avoid that.
 */
export interface Encoding {
  codec: VideoCodec;
  quality: Quality;
  /** How many frames to encode and throw away first. */
  warmUp: number;
  optionsAt(index: number): VideoEncoderEncodeOptions & { vp9?: { quantizer: number } };
}

const SECONDS_BETWEEN_KEY_FRAMES = 10;

/** The quantizers of a key frame and of the frames before it, going back. */
const NEAR_KEY_FRAME = [2, 2, 6, 12];

/** Where the kit can set each frame's quality, both sides of a key frame are nearly exact. The file stays small. */
function exactAtKeyFrames({ fps, frames }: Clip): Encoding {
  const interval = Math.round(SECONDS_BETWEEN_KEY_FRAMES * fps);
  return {
    codec: 'vp9',
    // Above the library's 'very-high' of 1, which still blurs the edges between like colors.
    quality: new Quality(1.35),
    warmUp: 0,
    optionsAt(index) {
      const nextKey = Math.min(Math.ceil(index / interval) * interval, frames);
      const quantizer = NEAR_KEY_FRAME[nextKey - index];
      return { keyFrame: index === nextKey, ...(quantizer && { vp9: { quantizer } }) };
    },
  };
}

/** Elsewhere every frame is a key frame. An encoder guesses the quality of its first ones, so those are left out. */
function onlyKeyFrames(codec: VideoCodec, { width, height, fps }: Clip): Encoding {
  const bitsPerPixel = 0.4;
  const bitrate = Math.round(Math.min(Math.max(width * height * fps * bitsPerPixel, 2e6), 1e8));
  return { codec, quality: new Quality({ bitrate }), warmUp: 8, optionsAt: () => ({ keyFrame: true }) };
}

async function firstSupported(clip: Clip): Promise<Encoding | undefined> {
  const { type, width, height } = clip;
  const supports = (codec: VideoCodec, quality: Quality) => canEncodeVideo(codec, { width, height, quality });
  // Firefox claims to take a quantizer too, but ignores it and writes a blur.
  const chromium = navigator.userAgent.includes('Chrome/');
  if (type === 'video/webm' && chromium && (await supports('vp9', new Quality({ quantizer: 2 }))))
    return exactAtKeyFrames(clip);
  // An MP4 can hold other codecs, but slide and video editors then refuse it.
  const encoding = onlyKeyFrames(type === 'video/mp4' ? 'avc' : 'vp9', clip);
  return (await supports(encoding.codec, encoding.quality)) ? encoding : undefined;
}

/** The best encoding that this browser has for a clip, or an error that says what to change. */
export async function chooseEncoding(clip: Clip): Promise<Encoding> {
  const { type, width, height } = clip;
  if (typeof VideoEncoder === 'undefined') {
    throw new TriangleKitError(
      'type',
      'there is no video encoder here; use a browser with WebCodecs, on https or localhost.',
    );
  }
  const encoding = await firstSupported(clip);
  if (encoding) return encoding;
  const other = type === 'video/mp4' ? 'video/webm' : 'video/mp4';
  throw (await firstSupported({ ...clip, width: 640, height: 360 }))
    ? new TriangleKitError(
        'width',
        `this browser cannot write ${type} at ${width} by ${height}; try another size, or '${other}'.`,
      )
    : new TriangleKitError('type', `this browser cannot write ${type}; try '${other}'.`);
}
