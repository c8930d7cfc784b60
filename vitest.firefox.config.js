import { firefoxProvider } from './scripts/firefox-provider.js';
import config from './vitest.config.js';

const { projects, ...shared } = config.test;
const { test: inChromium } = projects.find(({ test }) => test.name === 'browser');

/** The geometry tests, in Firefox. */
export default {
  ...config,
  cacheDir: 'node_modules/.cache/vitest-firefox',
  test: {
    ...shared,
    ...inChromium,
    name: 'firefox',
    include: ['packages/react/test/{layout,content,stack}/*.browser.test.tsx'],
    browser: { ...inChromium.browser, provider: firefoxProvider(), instances: [{ browser: 'firefox' }] },
  },
};
