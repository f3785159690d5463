import { hookPage, withSource, type Story } from '../support/component-stories.js';
import { Ripples } from './ripples.js';
import source from './ripples.tsx?raw';

export default { title: 'Hooks/useCanvas', parameters: hookPage('useCanvas') };

export const CustomVisual: Story = { render: () => <Ripples />, parameters: withSource(source) };
