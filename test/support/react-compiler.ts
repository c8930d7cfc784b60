import { transformSync } from '@babel/core';
import compiler from 'babel-plugin-react-compiler';
import { Linter } from 'eslint';
import reactHooks from 'eslint-plugin-react-hooks';
import typescript from 'typescript-eslint';

const linter = new Linter({ configType: 'flat' });
const RECOMMENDED = {
  files: ['**/*.{ts,tsx}'],
  languageOptions: { parser: typescript.parser },
  linterOptions: { noInlineConfig: true },
  ...reactHooks.configs.flat.recommended,
};

/** What the recommended rules of eslint-plugin-react-hooks say of a module, warnings included. */
export function lint(text, path) {
  return linter
    .verify(text, RECOMMENDED, path)
    .map(({ line, ruleId, message }) => `${line}: ${ruleId}: ${message.split('\n')[0]}`);
}

/** A module as the React Compiler leaves it, and why it skipped each function that it did. */
export function compile(text, filename) {
  const skipped = [];
  const logEvent = (_, { kind, fnLoc, detail, reason, data }) => {
    if (kind !== 'CompileSuccess') skipped.push(`${fnLoc?.start.line}: ${detail?.reason ?? reason ?? data}`);
  };
  const { code } = transformSync(text, {
    filename,
    configFile: false,
    babelrc: false,
    parserOpts: { plugins: filename.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'] },
    plugins: [[compiler, { logger: { logEvent } }]],
  });
  return { code, skipped };
}
