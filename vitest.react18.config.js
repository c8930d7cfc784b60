import { fileURLToPath } from 'node:url';
import { mergeConfig } from 'vitest/config';
import config from './vitest.config.js';

const { projects, ...shared } = config.test;
const { test: inChromium } = projects.find(({ test }) => test.name === 'browser');
const react18 = fileURLToPath(new URL('test/react-18/node_modules/', import.meta.url));

/** The React package's browser tests, on React 18. */
export default mergeConfig(
  {
    ...config,
    cacheDir: 'node_modules/.cache/vitest-react18',
    test: {
      ...shared,
      ...inChromium,
      name: 'react18',
      include: ['packages/react/test/**/*.browser.test.tsx'],
    },
  },
  {
    resolve: { alias: [{ find: /^(react|react-dom)(\/.+)?$/, replacement: `${react18}$1$2` }] },
    test: { setupFiles: ['test/react-18/check-version.ts'] },
  },
);
