import type { ConstraintDescription, Size, VisualFormatOptions } from '@mortise/core';
import type { LayoutDocument } from '@mortise/core/document';
import { lateViews, type OutlineNode } from '@mortise/core/internal';
import { early } from '../dom/solved/constraints/early.js';
import type { LayoutOptions } from '../dom/tree/view-options.js';
import { describeConstraints, type AutoLayoutConstraints } from './describe-constraints.js';
import { describeDocument } from './describe-document.js';
import type { RenderedFormats } from './describe-formats.js';
import type { NameScope } from './name-scope.js';
import { listConstraints, type Constraints } from './use-constraint.js';

export interface AutoLayoutProps extends LayoutOptions {
  readonly constraints?: AutoLayoutConstraints;
  /**
   * Views, guides and constraints as data. Each view gets an element: the `<View>` child of its name,
   * or else an empty one. `constraints` come after the document's, and the other props override it.
   */
  readonly document?: LayoutDocument;
  /** Named numbers for the format strings. */
  readonly metrics?: VisualFormatOptions['metrics'];
  /** Has the server's HTML hold the frames at this size, in place of a grid. Under jsdom it is the container's size. */
  readonly initialSize?: Partial<Size>;
}

/** An `<AutoLayout>`'s props, with its document's values where they leave one out. */
export type LayoutSettings = AutoLayoutProps & { readonly dir?: string };

/** Notes which of a document's entries win a conflict with one of its views. */
function noteEarly(entries: readonly Constraints[], nodes: readonly OutlineNode[]): void {
  const lateViewAt = lateViews(nodes);
  const ranks = new Map(nodes.map((node, rank) => [node, rank]));
  for (const [i, entry] of entries.entries()) {
    const late = lateViewAt(i);
    if (late === undefined) return;
    for (const description of listConstraints(entry))
      if (description) early.set(description, ranks.get(late) ?? 0);
  }
}

/** The constraints of an `<AutoLayout>`, in order. It also tells `formats` of its guides and depths. */
export function describeLayout(
  { constraints, document, metrics }: LayoutSettings,
  nodes: readonly OutlineNode[] | undefined,
  formats: RenderedFormats,
  scope: NameScope,
): (ConstraintDescription | null)[] {
  const stored = document && nodes && describeDocument(document, nodes, formats, scope);
  const all = describeConstraints([stored, constraints], formats, { ...document?.metrics, ...metrics });
  const descriptions = listConstraints(all);
  if (nodes) noteEarly((all as readonly (readonly Constraints[])[])[0], nodes);
  formats.finish(({ name }) => document?.views[name]?.zIndex);
  return descriptions;
}
