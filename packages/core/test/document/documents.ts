import { DocumentError, loadLayout } from '@mortise/core/document';
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

/** Every later release must go on opening these files, so they are never edited. */
export const VERSION_1 = readFileSync(new URL('./fixtures/version-1.json', import.meta.url), 'utf8');
export const VERSION_2 = readFileSync(new URL('./fixtures/version-2.json', import.meta.url), 'utf8');

export function documentWith(keys) {
  return { version: 1, views: { title: {}, badge: {} }, constraints: [], ...keys };
}

export function errorOf(source, read = loadLayout) {
  try {
    read(source);
  } catch (error) {
    expect(error, error.stack).toBeInstanceOf(DocumentError);
    return error;
  }
  throw new Error('The document was accepted.');
}

export function problemsOf(source) {
  return errorOf(source).problems.map(({ path, message }) => (path ? `${path}: ${message}` : message));
}

/** The pieces of the text that its problems mark. */
export function marksOf(text, read) {
  return errorOf(text, read).problems.map(({ position, end }) => text.slice(position, end));
}
