/** Sent by the manager, with whether the examples should have the dark theme. */
export const THEME_CHANGED = 'triangle-kit/theme';
