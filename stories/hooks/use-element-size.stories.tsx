import { hookPage, withSource, type Story } from '../support/component-stories.js';
import { Ruler } from './ruler.js';
import source from './ruler.tsx?raw';

export default { title: 'Hooks/useElementSize', parameters: hookPage('useElementSize') };

export const LiveSize: Story = { render: () => <Ruler />, parameters: withSource(source) };
