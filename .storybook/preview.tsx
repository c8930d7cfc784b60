import type { Preview } from '@storybook/react-vite';
import '../apps/storybook/src/kit/theme.css';

const preview: Preview = {
  parameters: { a11y: { test: 'error' }, backgrounds: { disable: true } },
  globalTypes: {
    theme: {
      description: 'Light or dark',
      toolbar: { icon: 'mirror', items: ['light', 'dark'], dynamicTitle: true },
    },
  },
  initialGlobals: { theme: 'light' },
  decorators: [
    (Story, { globals }) => {
      document.documentElement.dataset.theme = String(globals.theme);
      return <Story />;
    },
  ],
};

export default preview;
