import { LayoutError, type LayoutItem } from '@mortise/core';
import {
  describeEquation,
  describeSide,
  DOCUMENT_VERSION,
  isFormat,
  outlineDocument,
  printPath,
  type LayoutDocument,
  type OutlineNode,
} from '@mortise/core/internal';
import type { AutoLayoutConstraints } from './describe-constraints.js';
import type { RenderedFormats } from './describe-formats.js';
import type { NameScope } from './name-scope.js';

/** The full checks are `readDocument`'s, which an app that opens no files need not load. */
export function outline(document: LayoutDocument): OutlineNode[] {
  if (
    ![1, DOCUMENT_VERSION].includes(document.version) ||
    !document.views ||
    !Array.isArray(document.constraints)
  ) {
    throw new LayoutError(
      'invalid-document',
      `<AutoLayout> takes a version 1 or ${DOCUMENT_VERSION} document with views and constraints. Pass text and files through readDocument first.`,
    );
  }
  return outlineDocument(document, (path, message) => {
    throw new LayoutError('invalid-document', `${printPath(path)}: ${message}`);
  });
}

/** Asks for a document's guides, and returns its constraints as `<AutoLayout>` takes them. */
export function describeDocument(
  { constraints, views, guides }: LayoutDocument,
  nodes: readonly OutlineNode[],
  formats: RenderedFormats,
  scope: NameScope,
): AutoLayoutConstraints {
  for (const { name, isGuide, parent } of nodes)
    if (isGuide) formats.guide(name, { view: scope.get(parent?.name ?? 'root'), inside: true });
  // Any name gives a view here, so `a.margins` is one only if the document says so.
  const names = {
    find: (name: string): LayoutItem | undefined =>
      !name.endsWith('.margins') || name in views || (guides && name in guides)
        ? formats.describer.find(name)
        : undefined,
    all: (): string[] => formats.describer.all(),
  };
  let origin: string | undefined;
  return constraints.map((entry) => {
    if (isFormat(entry)) return entry;
    const { first, second, active = true } = entry;
    const own = { ...entry, origin: (origin = entry.origin ?? (entry.sameOrigin ? origin : undefined)) };
    return () =>
      active &&
      describeEquation(
        own,
        describeSide(first, names),
        second === undefined ? undefined : describeSide(second, names),
      );
  });
}
