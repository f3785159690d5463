import { HeroWithPause } from '../examples/hero-with-pause.js';
import { OwnPauseButton } from '../examples/own-pause-button.js';
import { exportNamed } from '../support/args.js';
import { demo } from '../support/component-stories.js';
import { resumeOnLeaving } from '../support/resume-on-leaving.js';

export default {
  title: 'Components/MotionToggle',
  decorators: [resumeOnLeaving],
  parameters: { docs: { description: { component: exportNamed('MotionToggle').doc } } },
};

export const InAHero = demo(<HeroWithPause />);
/** `children` replace the icon. Keep the words the same in both states: `aria-pressed` tells which one it is in. */
export const YourOwnButton = demo(<OwnPauseButton />);
