import { join } from 'node:path';
import ts from 'typescript';
import { publicEntries, root } from '../../scripts/entries.js';

/**
 * A TypeScript program as a user would have it: strict, and with the entries to
 * import under either name. `texts` holds files that are not on disk, by path.
 */
export function createProgram(files, texts = new Map()) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const options = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
    noEmit: true,
    noUnusedLocals: false,
    noUnusedParameters: false,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: ['vite/client', 'node'],
    paths: Object.fromEntries([
      ...publicEntries.flatMap(({ name, rootName, source }) => [
        [name, [source]],
        [rootName, [source]],
      ]),
      ['@mortise/core/internal', [join(root, 'packages/core/src/internal.ts')]],
    ]),
  };
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => root };
  const { getSourceFile } = host;
  host.getSourceFile = (path, language) =>
    texts.has(path) ? ts.createSourceFile(path, texts.get(path), language) : getSourceFile(path, language);
  return ts.createProgram(files, options, host);
}
