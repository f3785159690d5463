// The player loads the encoder on demand. It goes through this file because bundlers warn about
// a module that is imported both ways, and the package's entry imports `toBlob` directly.
export { toBlob } from '../render/to-blob.js';
