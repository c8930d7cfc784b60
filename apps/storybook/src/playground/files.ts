import { decodeDocument } from '@mortise/core/document';
import { languageOf } from './read-text.js';
import { LONGEST_TEXT, overLimit } from './sketch.js';

/** The longest text, in the characters that take the most room. */
const MOST_BYTES = 3 * LONGEST_TEXT;

/** The text of a file in UTF-8 or UTF-16. Rejects with an error whose message is for the user. */
export async function readFile(file: File): Promise<string> {
  if (file.size > MOST_BYTES) throw new Error(overLimit('It', file.size, 'bytes', MOST_BYTES));
  const text = decodeDocument(await file.arrayBuffer());
  if (text.length > LONGEST_TEXT) throw new Error(overLimit('It', text.length, 'characters', LONGEST_TEXT));
  return text;
}

/** Downloads the text as it is, with its comments and its mistakes. Returns the file's name. */
export function saveFile(text: string): string {
  const [download, type] =
    languageOf(text) === 'json'
      ? ['layout.json', 'application/json']
      : ['layout.vfl', 'application/octet-stream'];
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download }).click();
  // Safari starts to read it only after the user has allowed the download.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return download;
}
