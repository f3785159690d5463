import { hookPage, withSource, type Story } from '../support/component-stories.js';
import { Spinner } from './spinner.js';
import source from './spinner.tsx?raw';

export default { title: 'Hooks/useAnimationFrame', parameters: hookPage('useAnimationFrame') };

export const PlayPauseAndReset: Story = { render: () => <Spinner />, parameters: withSource(source) };
