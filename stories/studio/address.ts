import { addons } from 'storybook/preview-api';
import { DEFAULT_DESIGN } from './fit.js';
import { decodeState, encodeState, type State } from './link.js';
import { DEFAULT_VIEW } from './design.js';
import { PARAMETER, STATE_CHANGED, STUDIO_ID } from './storybook-names.js';

const DEFAULT_STATE = { design: DEFAULT_DESIGN, view: DEFAULT_VIEW };

/** The state in this page's address; if that is broken, the default and what is wrong. */
export function readAddress(): State & { problem?: string } {
  const code = new URLSearchParams(location.search).get(PARAMETER);
  try {
    return code === null ? DEFAULT_STATE : decodeState(code);
  } catch (error) {
    const problem = `This link cannot be opened, so the studio shows the default preset. ${(error as Error).message}`;
    return { ...DEFAULT_STATE, problem };
  }
}

/** Keeps the state through a reload, whether the story is in the manager's frame or on its own. */
export function writeAddress(state: State): void {
  const code = encodeState(state);
  const url = new URL(location.href);
  url.searchParams.set(PARAMETER, code);
  history.replaceState(history.state, '', url);
  addons.getChannel().emit(STATE_CHANGED, code);
}

/** The manager hands a parameter that it does not know on to the story's frame. */
export const linkTo = (state: State): string =>
  new URL(`./?path=/story/${STUDIO_ID}&${PARAMETER}=${encodeState(state)}`, location.href).href;

/** The manager keeps the parameter from page to page, so the design is still there on the way back. */
export function docsLink(state: State): string {
  const code = encodeState(state);
  return `./?path=/docs/manual-get-started--overview${code === encodeState(DEFAULT_STATE) ? '' : `&${PARAMETER}=${code}`}`;
}
