import { hookPage, withSource, type Story } from '../support/component-stories.js';
import { Rope } from './rope.js';
import source from './rope.tsx?raw';

export default { title: 'Hooks/useFixedStep', parameters: hookPage('useFixedStep') };

export const PhysicsToy: Story = { render: () => <Rope />, parameters: withSource(source) };
