// The theme is not a Storybook global: changing one reloads a docs page, which resets its controls.
import { createElement, useEffect } from 'react';
import { ToggleButton } from 'storybook/internal/components';
import { DOCS_PREPARED, STORY_PREPARED } from 'storybook/internal/core-events';
import { addons, types, useAddonState, useStorybookApi } from 'storybook/manager-api';
import { THEME_CHANGED } from './theme-event.js';

function ThemeSwitch() {
  const api = useStorybookApi();
  const [isDark, setDark] = useAddonState(THEME_CHANGED, false);
  useEffect(() => {
    const send = () => api.emit(THEME_CHANGED, isDark);
    send();
    // The preview may have reloaded since.
    const stops = [DOCS_PREPARED, STORY_PREPARED].map((event) => api.on(event, send));
    return () => stops.forEach((stop) => stop());
  }, [api, isDark]);
  return createElement(
    ToggleButton,
    {
      pressed: isDark,
      ariaLabel: false,
      variant: 'ghost',
      padding: 'small',
      onClick: () => setDark(!isDark),
    },
    createElement('span', { 'aria-hidden': true }, '◐'),
    'Dark theme',
  );
}

addons.register('triangle-kit/theme', () =>
  addons.add('triangle-kit/theme/switch', {
    type: types.TOOL,
    title: 'Dark theme',
    match: ({ storyId }) => !storyId?.startsWith('manual-'),
    render: () => createElement(ThemeSwitch),
  }),
);
