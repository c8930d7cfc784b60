import type { Preview } from '@storybook/react-vite';
import {
  inspectorGlobals,
  inspectorGlobalTypes,
  withInspector,
} from '../apps/storybook/src/inspector/toolbar.js';
import { comeToRest } from '../apps/storybook/src/kit/come-to-rest.js';
import '../apps/storybook/src/kit/theme.css';
import { watchConsole, type ConsoleWatch } from '../apps/storybook/src/kit/watch-console.js';
import { preferredTheme } from './preferred-theme.js';

let logs: ConsoleWatch | undefined;

const preview: Preview = {
  parameters: {
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    controls: { disableSaveFromUI: true },
    options: {
      storySort: {
        order: [
          'Welcome',
          'Manual',
          'Layout',
          [
            'Two panes',
            'Cancel and Accept',
            'Header from metrics',
            'Centred logo',
            'Priorities',
            'Labels across parents',
            'Conflict and recovery',
          ],
          'Content',
          ['Profile card', 'Aligned form', 'Scrolling view', 'Server HTML'],
          'Stack views',
          ['Section header', 'Adaptive card', 'Playground'],
          'Keyboard',
          ['Sign-in form', 'Chat', 'Long form'],
          'Animation',
          ['Easing panes', 'Doors', 'Stack', 'Swapping views', 'Sequence'],
          'Collection view',
          ['Waterfall', 'Tag cloud', 'Pinned headers'],
          'Recipes',
          'Tools',
        ],
      },
    },
  },
  globalTypes: {
    ...inspectorGlobalTypes,
    theme: {
      description: 'Light or dark',
      toolbar: {
        icon: 'mirror',
        items: [
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
        ],
        dynamicTitle: true,
      },
    },
  },
  initialGlobals: { theme: preferredTheme(), ...inspectorGlobals },
  decorators: [
    withInspector,
    (Story, { globals }) => {
      document.documentElement.dataset.theme = String(globals.theme);
      return <Story />;
    },
  ],
  // A story's test fails if it logs a warning or an error that `parameters.expectedLogs` does not match.
  beforeEach({ parameters }) {
    logs?.stop();
    // Outside the test runner, a failure would put an error page in the story's place.
    if ('__vitest_browser__' in globalThis) logs = watchConsole(parameters.expectedLogs);
    return () => logs?.stop();
  },
  async afterEach({ canvasElement }) {
    // This runs before the accessibility checks, which would otherwise see colours in mid-fade.
    await comeToRest(canvasElement);
    logs?.check();
  },
};

export default preview;
