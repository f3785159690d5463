import { fields, length, oneOf, share, type Length } from '../options/rules.js';

export interface PointerOptions {
  /** Whether triangles near the pointer light up, move away or draw closer. */
  mode?: 'glow' | 'repel' | 'attract';
  /** How far the effect reaches. */
  radius?: Length;
  /** How strong it is, from 0 to 1. */
  strength?: number;
}

export const pointerOptions = fields<Required<PointerOptions>>({
  mode: oneOf('glow', 'repel', 'attract'),
  radius: length(240, 0),
  strength: share(0.7),
});
