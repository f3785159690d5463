import { attribute, child, defaultExport, element, fragment } from '../support/to-jsx.js';
import type { State } from './link.js';
import { logoOf, logoOptions, wordOf } from './logo.js';
import { motionEndOf, pauseButton, STOP_AFTER } from './motion-end.js';

const WIDTH = 100;

/** The module for the logo page: a `TriangleShape` for a file, and a `TriangleText` for a word. */
export function toLogoCode(state: State, fileName?: string): string {
  const end = motionEndOf(state);
  const component = fileName ? 'TriangleShape' : 'TriangleText';
  const props = {
    ...(fileName && { src: `/${encodeURIComponent(fileName)}`, alt: 'Logo', height: 320 }),
    ...logoOptions(state.design.colors, logoOf(state.view), !!fileName),
    ...(end === 'stop' && { stopAfter: STOP_AFTER }),
    ...(!fileName && { style: { fontSize: 'clamp(3rem, 12vw, 9rem)', fontWeight: 800 } }),
  };
  const attributes = Object.entries(props).map(([name, value]) => attribute(name, value));
  const logo = element(component, attributes, fileName ? [] : [child(wordOf(state.view))], WIDTH);
  return [
    `import { ${end === 'button' ? 'MotionToggle, ' : ''}${component} } from 'triangle-kit/lazy';`,
    '',
    ...(fileName ? ['// Copy the file to your public folder, and put the name of your brand in `alt`.'] : []),
    defaultExport('Logo', end === 'button' ? fragment(logo, pauseButton('fixed')) : logo),
    '',
  ].join('\n');
}
