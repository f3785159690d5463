import { hookPage, withSource, type Story } from '../support/component-stories.js';
import { Spotlight } from './spotlight.js';
import source from './spotlight.tsx?raw';

export default { title: 'Hooks/usePointer', parameters: hookPage('usePointer') };

export const FollowThePointer: Story = { render: () => <Spotlight />, parameters: withSource(source) };
