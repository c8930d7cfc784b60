import { show } from '../errors/checks.js';
import type { Layout } from '../layout/layout.js';
import { isObject } from './branches.js';
import { buildLayout } from './build-layout.js';
import { conform } from './conform.js';
import { decode } from './decode.js';
import { VERSION, type LayoutDocument } from './layout-document.js';
import { MOST_VIEWS } from './limits.js';
import { locator } from './locate.js';
import { matchAccents } from './match-accents.js';
import { parseJson, plainSpaces } from './parse-json.js';
import { Problems } from './problems.js';
import { documentSchema } from './schema.js';
import { fold, readNumber } from './spelling.js';
import { versionOf } from './version-of.js';

/** A document as an object, as JSON text, or as the bytes of a file. */
export type DocumentSource = LayoutDocument | string | ArrayBuffer | ArrayBufferView | object;

/** Refuses what is too new or too big before any work is spent on it. */
function screen(value: Record<string, unknown>, problems: Problems): void {
  let boxes = 0;
  for (const [key, inner] of Object.entries(value)) {
    const word = fold(key);
    const version = typeof inner === 'string' ? readNumber(inner) : inner;
    if (word === 'version' && typeof version === 'number' && version > VERSION) {
      problems.refuse(
        [key],
        `this document is version ${show(version)}, which is newer than version ${VERSION}, the latest that this release reads. Update @mortise/core.`,
      );
    }
    if (
      (word === 'views' || word === 'guides') &&
      isObject(inner) &&
      (boxes += Object.keys(inner).length) > MOST_VIEWS
    )
      problems.refuse(
        [key],
        `there are ${boxes} views and guides, and the limit is ${MOST_VIEWS}.`,
        'limit',
        'key',
      );
  }
}

/** Checks a document by building its layout, and returns both. */
function readSource(source: DocumentSource): { document: LayoutDocument; layout: Layout } {
  const decoded = decode(source);
  const text = decoded === undefined ? undefined : plainSpaces(decoded);
  const value = text === undefined ? source : parseJson(text);
  const problems = new Problems(text === undefined ? undefined : locator(text));
  if (isObject(value)) screen(value, problems);
  const read = conform(documentSchema, value, [], problems) as Partial<LayoutDocument> | undefined;
  // Without its views, every name in it would be reported too.
  if (read?.views === undefined) problems.check();
  const document = matchAccents({ ...read, constraints: read?.constraints ?? [] } as LayoutDocument);
  const layout = buildLayout(document, problems);
  problems.check();
  return { document, layout };
}

/** Checks a document and returns it in its clean form, as `<AutoLayout>` takes it. Throws a `DocumentError`. */
export function readDocument(source: DocumentSource): LayoutDocument {
  const { document } = readSource(source);
  return { ...document, version: versionOf(document) };
}

/** Builds the layout that a document describes, or throws a `DocumentError` with every problem in it. */
export function loadLayout(source: DocumentSource): Layout {
  return readSource(source).layout;
}
