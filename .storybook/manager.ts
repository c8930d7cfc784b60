import { CURRENT_STORY_WAS_SET, GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { create, type ThemeVars } from 'storybook/theming';
import { preferredTheme, type Theme } from './preferred-theme.js';

/** The manager is outside the stories' frame, so it cannot read the tokens of kit/theme.css. */
const COLORS = {
  light: { page: '#f6f5f2', surface: '#ffffff', line: '#d6d3cb', text: '#1f2024', accent: '#3b4fd8' },
  dark: { page: '#16171b', surface: '#212329', line: '#3e414b', text: '#ececf0', accent: '#93a2ff' },
};

const FULL_PAGES = /^(?:welcome|manual-.+|tools-playground)--/;
const PHONES = /^(?:keyboard-.+|recipes-chat|recipes-sign-in-form)--/;

function managerTheme(base: Theme): ThemeVars {
  const { page, surface, line, text, accent } = COLORS[base];
  return create({
    base,
    brandTitle: '<img src="./favicon.svg" alt="" width="22" height="22" style="margin-right: 8px">Mortise',
    brandUrl: './',
    brandTarget: '_self',
    colorPrimary: accent,
    colorSecondary: accent,
    appBg: surface,
    appContentBg: surface,
    appPreviewBg: page,
    appBorderColor: line,
    textColor: text,
    barBg: surface,
    barHoverColor: accent,
    barSelectedColor: accent,
  });
}

addons.setConfig({
  theme: managerTheme(preferredTheme()),
  sidebar: { collapsedRoots: ['manual'] },
  layoutCustomisations: { showPanel: ({ storyId }, shown) => shown && !FULL_PAGES.test(storyId ?? '') },
});

addons.register('mortise/theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }: { globals: { theme?: string } }) =>
    api.setOptions({ theme: managerTheme(globals.theme === 'dark' ? 'dark' : 'light') }),
  );
});

// A phone needs the whole height of a laptop's window, so the panel stands beside it.
addons.register('mortise/panel', (api) => {
  let wasPhone = false;
  api.on(CURRENT_STORY_WAS_SET, ({ storyId }: { storyId: string }) => {
    const isPhone = PHONES.test(storyId);
    if (isPhone !== wasPhone) api.togglePanelPosition(isPhone ? 'right' : 'bottom');
    wasPhone = isPhone;
  });
});
