import { defineConfig } from 'vitest/config';
import config from './vitest.config.js';

/** The tests of the packages as they were last built. No alias leads them to the source. */
export default defineConfig({
  test: {
    name: 'built',
    include: ['test/built/*.test.ts'],
    reporters: config.test.reporters,
    testTimeout: 60_000,
  },
});
