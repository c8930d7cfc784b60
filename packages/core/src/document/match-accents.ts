import { isFormat } from './equation.js';
import type { ConstraintDocument, LayoutDocument, SideDocument, ViewDocument } from './layout-document.js';

/**
 * An accent can be one character or two, and macOS stores the second form. This makes each use of a
 * name match its declaration, unless both forms are declared.
 */
export function matchAccents(document: LayoutDocument): LayoutDocument {
  const { root, views, guides, metrics, order, constraints } = document;
  const declared = new Set([views, guides, metrics].flatMap((named) => Object.keys(named ?? {})));
  const byForm = new Map<string, string>();
  for (const name of declared)
    if (name.normalize('NFC') !== name.normalize('NFD')) byForm.set(name.normalize(), name);
  if (byForm.size === 0) return document;

  const name = (used: string): string => (declared.has(used) ? used : (byForm.get(used.normalize()) ?? used));
  const format = (text: string): string => text.replace(/[\p{ID_Continue}$]+/gu, name);
  const anchor = (path: string): string => path.replace(/^.*?(?=(?:\.margins)?\.[^.]*$)/s, name);
  const side = (terms: SideDocument): SideDocument =>
    typeof terms === 'string'
      ? anchor(terms)
      : terms.map((term) =>
          typeof term === 'string' ? anchor(term) : { ...term, anchor: anchor(term.anchor) },
        );
  const view = (entry: ViewDocument): ViewDocument => ({
    ...entry,
    ...(entry.parent && { parent: name(entry.parent) }),
    ...(entry.stack?.arranged && { stack: { ...entry.stack, arranged: entry.stack.arranged.map(name) } }),
  });
  const each = (entries: LayoutDocument['views']): LayoutDocument['views'] =>
    Object.fromEntries(Object.entries(entries).map(([key, entry]) => [key, view(entry)]));
  const constraint = (entry: ConstraintDocument): ConstraintDocument => {
    if (typeof entry === 'string') return format(entry);
    if (isFormat(entry)) return { ...entry, format: format(entry.format) };
    return { ...entry, first: side(entry.first), ...(entry.second && { second: side(entry.second) }) };
  };
  return {
    ...document,
    ...(root && { root: view(root) }),
    views: each(views),
    ...(guides && { guides: each(guides) }),
    ...(order && { order: order.map(name) }),
    constraints: constraints.map(constraint),
  };
}
