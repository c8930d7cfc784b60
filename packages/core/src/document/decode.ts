import { DocumentError } from './document-error.js';
import { MOST_BYTES } from './limits.js';
import { placeIn } from './locate.js';

function checkSize(size: number, unit: string): void {
  if (size <= MOST_BYTES) return;
  const message = `it has ${size} ${unit}, and the limit is ${MOST_BYTES}.`;
  throw new DocumentError([{ path: '', message, ...placeIn('', 0) }], 'limit');
}

function refuse(message: string, text = '', position = 0): never {
  throw new DocumentError([{ path: '', message, ...placeIn(text, position, position + 1) }]);
}

/** By the byte-order mark, or else by the zero half of the first character, which is ASCII in JSON. */
function encodingOf([a, b, c, d]: Uint8Array): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0))
    refuse('the file is UTF-32, or is not text. Save it as UTF-8.');
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : 'utf-8';
}

/** The text of a file in UTF-8 or UTF-16, as for an editor. A problem's position is an index into it. */
export function decodeDocument(file: ArrayBuffer | ArrayBufferView): string {
  const bytes = ArrayBuffer.isView(file)
    ? new Uint8Array(file.buffer, file.byteOffset, file.byteLength)
    : new Uint8Array(file);
  checkSize(bytes.length, 'bytes');
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const cause =
      encoding === 'utf-8'
        ? 'It may be in a legacy code page, which cannot be told from its bytes'
        : 'It may be cut short';
    return refuse(
      `the file is not valid ${encoding.toUpperCase()}. ${cause}. Save it as UTF-8.`,
      text,
      text.indexOf('\ufffd'),
    );
  }
}

/** The text of a source that is text or bytes. A byte-order mark in a string is left for the parser. */
export function decode(source: unknown): string | undefined {
  if (typeof source === 'string') {
    checkSize(source.length, 'characters');
    if (source.slice(0, 4).includes('\0'))
      refuse("the text looks like UTF-16 that was read as UTF-8. Pass the file's bytes instead.");
    return source;
  }
  // Unlike instanceof, the tag also knows a buffer from another frame or worker.
  const isBytes =
    ArrayBuffer.isView(source) || Object.prototype.toString.call(source) === '[object ArrayBuffer]';
  return isBytes ? decodeDocument(source as ArrayBuffer) : undefined;
}
