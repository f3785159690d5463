import { addons, type State } from 'storybook/manager-api';
import { create } from 'storybook/theming';
import { PARAMETER, STATE_CHANGED, STUDIO_ID } from '../stories/studio/storybook-names.js';

/** The studio has controls of its own and a link to the docs, and gets the whole window. */
const exceptInStudio = ({ storyId }: State, usual: boolean) => storyId !== STUDIO_ID && usual;

addons.setConfig({
  theme: create({ base: 'light', brandTitle: '▲ triangle-kit', colorSecondary: '#6d28d9' }),
  layout: { panelPosition: 'right', rightPanelWidth: 400 },
  layoutCustomisations: {
    showPanel: exceptInStudio,
    showSidebar: exceptInStudio,
    showToolbar: exceptInStudio,
  },
});

addons.register('triangle-kit/studio', (api) => {
  api.on(STATE_CHANGED, (code: string) => api.applyQueryParams({ [PARAMETER]: code }, { replace: true }));
});
