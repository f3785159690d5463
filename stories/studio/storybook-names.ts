// Shared by the story and Storybook's manager, which is bundled apart and should not import core.

export const STUDIO_ID = 'studio--studio';

/** The query parameter that holds the state. */
export const PARAMETER = 'look';

/** Asks the manager to put a state in the address bar. */
export const STATE_CHANGED = 'triangle-kit/studio-state';
