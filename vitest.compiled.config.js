import { shownSources } from './test/support/examples.js';
import { compile } from './test/support/react-compiler.js';
import config from './vitest.config.js';

const { projects, ...shared } = config.test;
const stories = projects.find(({ test }) => test.name === 'stories');
const examples = new Set(shownSources().map(({ path }) => path));

const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  transform: (text, path) => (examples.has(path) ? compile(text, path).code : null),
};

/** Plays the stories with their examples as the React Compiler leaves them. */
export default {
  ...config,
  cacheDir: 'node_modules/.cache/vitest-compiled',
  optimizeDeps: { include: [...config.optimizeDeps.include, 'react/compiler-runtime'] },
  plugins: [reactCompiler],
  test: { ...shared, projects: [stories] },
};
