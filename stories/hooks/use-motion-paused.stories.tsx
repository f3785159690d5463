import { MotionSetting } from '../examples/motion-setting.js';
import { demo, hookPage } from '../support/component-stories.js';
import { resumeOnLeaving } from '../support/resume-on-leaving.js';

export default {
  title: 'Hooks/useMotionPaused',
  decorators: [resumeOnLeaving],
  parameters: hookPage('useMotionPaused'),
};

export const InSettings = demo(<MotionSetting />);
