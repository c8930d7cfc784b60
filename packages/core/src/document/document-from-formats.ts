import { show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import { buildLayout } from './build-layout.js';
import { decode } from './decode.js';
import { lineParser } from './format-lines.js';
import { VERSION, type LayoutDocument } from './layout-document.js';
import { MOST_VIEWS } from './limits.js';
import { readDocument } from './load-layout.js';
import { wordAt } from './locate.js';
import { Problems } from './problems.js';
import { versionOf } from './version-of.js';

/**
 * The document for lines of the Visual Format Language, with a view for each name in brackets or
 * after `C:`. Throws a `DocumentError` with the first fault of every line.
 */
export function documentFromFormats(
  text: string,
  { metrics }: Pick<LayoutDocument, 'metrics'> = {},
): LayoutDocument {
  if (typeof text !== 'string')
    throw new LayoutError('invalid-argument', `The formats must be a string, but are ${show(text)}.`);
  decode(text);
  const base = readDocument({ version: VERSION, metrics, views: {}, constraints: [] });
  if (text.trim() === '') return base;

  const place = (): Problems =>
    new Problems((_, part) => ({ path: '', ...wordAt(text, typeof part === 'number' ? part : 0) }));
  const problems = place();
  // Syntax errors are left for the build, which reports them with the rest.
  const lines = lineParser(place())(text, []);
  const named = lines.flatMap(({ format }) => format.views);
  const names = new Set(named.map(({ name }) => name));
  if (names.size > MOST_VIEWS)
    problems.refuse([], `there are ${names.size} views and guides, and the limit is ${MOST_VIEWS}.`, 'limit');
  names.delete('root');
  for (const { name, group } of named) if (group) names.delete(name);

  const views = Object.fromEntries(Array.from(names, (name) => [name, {}]));
  buildLayout({ ...base, views, constraints: [text] }, problems);
  problems.check();
  const document = { ...base, views, constraints: lines.map(({ format }) => format.text.trim()) };
  return { ...document, version: versionOf(document) };
}
