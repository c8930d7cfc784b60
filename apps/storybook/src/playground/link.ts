import { LONGEST_SIDE, LONGEST_TEXT, overLimit, type Sketch } from './sketch.js';

/** Links that people have shared hold these two, so neither may change its meaning. */
export const STORY_ID = 'tools-playground--playground';
const VERSION = 1;

/** Characters after `#layout=`, and the bytes that they may unpack to. */
export const LONGEST_LINK = 200_000;
export const MOST_UNPACKED = 2_000_000;

const PREFIX = '#layout=';
const DAMAGED = 'The link is damaged or has been cut short. Ask for it again, or for a saved file.';

class LinkError extends Error {}

/** Stops at the limit, so that a small link cannot unpack to fill the memory. */
async function transform(bytes: Uint8Array<ArrayBuffer>, through: GenericTransformStream): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(through).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    if ((size += read.value.length) <= MOST_UNPACKED) continue;
    await reader.cancel();
    throw new LinkError(
      `The link unpacks to more than ${MOST_UNPACKED.toLocaleString('en')} bytes, which is the limit.`,
    );
  }
  return new Blob(chunks);
}

function checkLength(what: string, { length }: string, limit: number): void {
  if (length > limit)
    throw new LinkError(`${overLimit(what, length, 'characters', limit)} Share a saved file instead.`);
}

/** `#layout=1.` and the sketch as JSON, deflated, in base64url. A fragment never reaches a server. */
export async function writeFragment(sketch: Sketch): Promise<string> {
  checkLength('The layout', sketch.text, LONGEST_TEXT);
  const json = new TextEncoder().encode(JSON.stringify(sketch));
  if (json.length > MOST_UNPACKED)
    throw new LinkError(overLimit('The layout', json.length, 'bytes', MOST_UNPACKED));
  const packed = new Uint8Array(
    await (await transform(json, new CompressionStream('deflate'))).arrayBuffer(),
  );
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  const value = `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  checkLength('The link', value, LONGEST_LINK);
  return PREFIX + value;
}

function toSketch({ text, direction, width, height }: Record<string, unknown>): Sketch {
  if (typeof text !== 'string') throw new LinkError(DAMAGED);
  checkLength('The layout', text, LONGEST_TEXT);
  const side = (value: unknown): number | undefined =>
    typeof value === 'number' ? Math.max(0, Math.min(value, LONGEST_SIDE)) : undefined;
  return {
    text,
    direction: direction === 'ltr' || direction === 'rtl' ? direction : undefined,
    width: side(width),
    height: side(height),
  };
}

export function holdsSketch(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** Rejects with an error whose message is for the user. */
export async function readFragment(fragment: string): Promise<Sketch> {
  const value = fragment.slice(PREFIX.length);
  checkLength('The link', value, LONGEST_LINK);
  // Whatever follows the data is punctuation that came along from a sentence.
  const [, version, data = ''] = /^(\d{1,9})\.([\w-]*)/.exec(value) ?? [];
  if (Number(version) > VERSION)
    throw new LinkError(
      `The link is version ${version}, and this playground reads up to version ${VERSION}. Open it in a newer one.`,
    );
  if (Number(version) !== VERSION) throw new LinkError(DAMAGED);
  try {
    const packed = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
      byte.charCodeAt(0),
    );
    const json = await (await transform(packed, new DecompressionStream('deflate'))).text();
    return toSketch(JSON.parse(json) as Record<string, unknown>);
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED, { cause: error });
  }
}
