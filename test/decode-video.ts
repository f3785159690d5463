import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findOnPath } from '../scripts/find-browser.js';

// .ci/run installs it; a newcomer's `npm test` should not fail for want of it.
export const expectsFfmpeg = () => !!(process.env.CI_REQUIRE_TOOLS || findOnPath('ffmpeg'));

/** What ffprobe says of a video, and all of its frames as ffmpeg decodes them to RGBA. Bytes go in and out in base64. */
export function decodeVideo(video: string) {
  const folder = mkdtempSync(join(tmpdir(), 'triangle-kit-video-'));
  const file = join(folder, 'video');
  const run = (tool: string, parameters: string) =>
    execFileSync(tool, ['-v', 'error', '-i', file, ...parameters.split(' ')], { maxBuffer: Infinity });
  try {
    writeFileSync(file, video, 'base64');
    const { streams, format } = JSON.parse(
      String(run('ffprobe', '-count_frames -show_streams -show_format -of json')),
    );
    // By default ffmpeg takes a shortcut to RGB that is itself off by a level or two.
    const pixels = run(
      'ffmpeg',
      '-sws_flags accurate_rnd+full_chroma_int -fps_mode passthrough -f rawvideo -pix_fmt rgba -',
    );
    return { stream: streams[0], format, pixels: pixels.toString('base64') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
