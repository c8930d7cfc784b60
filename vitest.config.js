import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { chromiumOptions } from './scripts/find-browser.js';
import { sourceAliases } from './scripts/source-aliases.js';

function inChromium() {
  return {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    viewport: { width: 1000, height: 800 },
    provider: playwright({ launchOptions: chromiumOptions() }),
    instances: [{ browser: 'chromium' }],
  };
}

export default defineConfig({
  resolve: { alias: sourceAliases },
  oxc: { jsx: { runtime: 'automatic' } },
  // Found late, these would make Vite reload the page in the middle of a test.
  optimizeDeps: {
    include: [
      '@codemirror/commands',
      '@codemirror/lang-json',
      '@codemirror/language',
      '@codemirror/lint',
      '@codemirror/state',
      '@codemirror/view',
      '@lezer/highlight',
      '@testing-library/react',
      'framer-motion',
      'jsonc-parser',
      'kiwi.js',
      'react',
      'react-dom',
      'react-dom/client',
      'react-dom/server',
      'react/jsx-dev-runtime',
      'react/jsx-runtime',
      'storybook/test',
      'zod',
      'zod/mini',
    ],
  },
  test: {
    reporters: ['default', './scripts/totals-reporter.js'],
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['{packages,apps}/*/test/**/*.test.{ts,tsx}', 'test/**/*.test.ts'],
          exclude: ['**/*.browser.test.*', '**/node_modules/**', 'test/{built,release}/**'],
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['{packages,apps}/*/test/**/*.browser.test.{ts,tsx}'],
          setupFiles: ['packages/react/test/support/set-up.ts'],
          fileParallelism: false,
          browser: inChromium(),
        },
      },
      {
        extends: true,
        plugins: [storybookTest({ configDir: '.storybook' })],
        test: { name: 'stories', exclude: ['docs/**'], fileParallelism: false, browser: inChromium() },
      },
    ],
  },
});
