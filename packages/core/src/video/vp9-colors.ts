/** The first byte of a key frame in profile 0, but for two flags, and then the sync code. */
const KEY_FRAME = 0b1000_0000;
const SYNC_CODE = [0x49, 0x83, 0x42];

/** The three bits after the sync code name the color matrix. */
const BT_709 = 0b010;

/**
 * A VP9 frame that names its matrix as BT.709. Firefox leaves that unknown, and ffmpeg then takes
 * BT.601, whatever the container says. Only key frames have the field.
 */
export function withBt709(frame: Uint8Array): Uint8Array {
  const hasField = (frame[0] & ~0b11) === KEY_FRAME && SYNC_CODE.every((byte, i) => frame[i + 1] === byte);
  if (!hasField) return frame;
  const tagged = frame.slice();
  tagged[4] = (BT_709 << 5) | (frame[4] & 0b1_1111);
  return tagged;
}
