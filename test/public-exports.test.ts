import ts from 'typescript';
import { expect, test } from 'vitest';
import { publicEntries } from '../scripts/entries.js';
import { createProgram } from './support/program.js';

/** A class that is exported with `export type` is a type to users, so each link is looked at. */
function isValue(checker, symbol) {
  if (!(symbol.flags & ts.SymbolFlags.Alias)) return Boolean(symbol.flags & ts.SymbolFlags.Value);
  if (symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration)) return false;
  return isValue(checker, checker.getImmediateAliasedSymbol(symbol));
}

test('the public exports are those in public-exports.txt, which `npm run update-exports` rewrites', async () => {
  const program = createProgram(publicEntries.map(({ source }) => source));
  const checker = program.getTypeChecker();
  const sections = publicEntries.map(({ name, source }) => {
    const lines = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))
      .map((symbol) => `  ${isValue(checker, symbol) ? 'value' : 'type '} ${symbol.name}\n`);
    return `${name}\n${lines.sort().join('')}`;
  });
  await expect(sections.join('\n')).toMatchFileSnapshot('./public-exports.txt');
});
