import { useMediaQuery } from './use-media-query.js';

/**
 * Whether the visitor has `prefers-reduced-motion` set. It updates when the setting changes, and is false on the
 * server.
 */
export const useReducedMotion = (): boolean => useMediaQuery('(prefers-reduced-motion: reduce)');
