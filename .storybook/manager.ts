import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: 'light', brandTitle: '▲ triangle-kit', colorSecondary: '#6d28d9' }),
  panelPosition: 'right',
  rightPanelWidth: 400,
});
