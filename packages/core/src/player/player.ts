import type { Frame } from '../frame/frame.js';
import type { PatternOptions } from '../engine/pattern-options.js';
import type { Pattern } from '../engine/pattern.js';
import type { BlobOptions } from '../render/to-blob.js';
import type { PlayerOptions } from './player-options.js';

/** Controls the picture in an element. `mount` returns one, and a component passes one to `playerRef`. */
export interface Player {
  /** Shows another pattern, redoing only the stages that differ. `options` are merged into the current ones. */
  update(pattern: Pattern, options?: PlayerOptions): void;
  /** The earliest stage that the last update had to redo. */
  readonly lastUpdate: 'none' | 'paint' | 'color' | 'mesh';
  /** Draws the pattern with a new random seed, which stays until an update changes `seed`. */
  regenerate(): void;
  /** Shows nothing until the next `update` or `regenerate`. */
  clear(): void;
  /** Resumes the animation, and counts `stopAfter` from now. */
  play(): void;
  /** Pauses the animation. */
  pause(): void;
  /** Jumps to a time, in seconds. */
  seek(time: number): void;
  /** The picture on screen, or `null` while there is none. The player reuses its buffers. */
  readonly frame: Frame | null;
  /** The pattern's and the player's options with their defaults filled in, and the seed that is in use. */
  readonly options: PatternOptions &
    PlayerOptions & { strokeColor?: string; background?: string } & Record<string, unknown>;
  /** The picture on screen as a standalone SVG document. */
  toSvg(): string;
  /** The picture on screen as an image file. */
  toBlob(options?: BlobOptions): Promise<Blob>;
  /** Removes the drawing, and frees its listeners and memory. */
  destroy(): void;
}
