import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importCircles } from './lint/import-circles.js';

const forbid = (...groups) => ({
  'no-restricted-imports': ['error', { patterns: groups.map(([group, message]) => ({ group, message })) }],
});
const kiwi = [['/kiwi.js'], 'Only solver/blocks/kiwi.ts may import kiwi.js.'];
const react = [['react', 'react-dom', '@mortise/react*'], 'This code must run without React.'];
const motion = [['framer-motion*'], 'Only the /motion and /collection entries may load framer-motion.'];

export default defineConfig(
  globalIgnores(['**/dist', '**/storybook-static', '**/.cache']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks, local: { rules: { 'import-circles': importCircles } } },
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}', 'bench/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{packages/*/src,apps/*/src,bench}/**/*.{ts,tsx}'],
    rules: { 'local/import-circles': 'error' },
  },
  {
    files: ['test/install/jest/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['packages/core/src/**'], ignores: ['**/blocks/kiwi.ts'], rules: forbid(kiwi, react, motion) },
  {
    files: ['packages/react/src/**'],
    ignores: ['**/motion/**', '**/collection/**'],
    rules: forbid(kiwi, motion),
  },
  { files: ['packages/react/src/dom/**'], rules: forbid(kiwi, react, motion) },
);
