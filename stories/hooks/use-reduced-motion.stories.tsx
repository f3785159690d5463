import { hookPage, withSource, type Story } from '../support/component-stories.js';
import { MotionNotice } from './motion-notice.js';
import source from './motion-notice.tsx?raw';

export default { title: 'Hooks/useReducedMotion', parameters: hookPage('useReducedMotion') };

export const LiveSetting: Story = { render: () => <MotionNotice />, parameters: withSource(source) };
