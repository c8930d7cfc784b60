import { LayoutError } from '@mortise/core';
import {
  DocumentError,
  documentFromFormats,
  loadLayout,
  readDocument,
  type DocumentProblem,
  type LayoutDocument,
} from '@mortise/core/document';
import { LONGEST_TEXT, messageOf, MOST_CONSTRAINTS, MOST_VIEWS, overLimit } from './sketch.js';

export type Language = 'formats' | 'json';

/** A document, or else the problems. */
export interface Reading {
  readonly text: string;
  readonly document: LayoutDocument | null;
  readonly problems: readonly DocumentProblem[];
}

/** No format string starts with a brace. */
export function languageOf(text: string): Language {
  return text.replace(/^(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/, '').startsWith('{') ? 'json' : 'formats';
}

function checkLimit(count: number, unit: string, limit: number): void {
  if (count > limit) throw new LayoutError('limit', overLimit('The layout', count, unit, limit));
}

export function readText(text: string): Reading {
  try {
    checkLimit(text.length, 'characters', LONGEST_TEXT);
    const document = languageOf(text) === 'json' ? readDocument(text) : documentFromFormats(text);
    const { views, guides, constraints } = loadLayout(document);
    checkLimit(views.length + guides.length, 'views and guides', MOST_VIEWS);
    checkLimit(constraints.length, 'constraints', MOST_CONSTRAINTS);
    return { text, document, problems: [] };
  } catch (error) {
    const problems =
      error instanceof DocumentError ? error.problems : [{ path: '', message: messageOf(error) }];
    return { text, document: null, problems };
  }
}

export function describeProblem({ path, message }: DocumentProblem): string {
  return path === '' ? message : `${path}: ${message}`;
}
