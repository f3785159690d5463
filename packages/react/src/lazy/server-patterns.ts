import * as core from '@triangle-kit/core';

/** A server cannot wait for code, and needs a pattern for its placeholder. */
export const serverPatterns: object = core;
