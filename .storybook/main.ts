import type { StorybookConfig } from '@storybook/react-vite';
import { sourceAliases } from '../scripts/source-aliases.js';
import { manualIndexer, manualPlugin, manualStories } from './manual.js';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../apps/storybook/src/**/*.stories.tsx', ...manualStories()],
  experimental_indexers: (indexers = []) => [...indexers, manualIndexer],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  staticDirs: ['./public'],
  features: { sidebarOnboardingChecklist: false, menuOnboardingChecklist: false, changeDetection: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  typescript: { reactDocgen: false },
  async viteFinal(vite) {
    const { mergeConfig } = await import('vite');
    return mergeConfig(vite, {
      plugins: [manualPlugin],
      resolve: { alias: sourceAliases },
      oxc: { jsx: { runtime: 'automatic' } },
    });
  },
};

export default config;
