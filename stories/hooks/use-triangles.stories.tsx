import { hookPage, withSource, type Story } from '../support/component-stories.js';
import { ClickableTriangles } from './clickable-triangles.js';
import source from './clickable-triangles.tsx?raw';

export default { title: 'Hooks/useTriangles', parameters: hookPage('useTriangles') };

export const ClickablePolygons: Story = {
  render: () => <ClickableTriangles />,
  parameters: withSource(source),
};
