import { parseTree, type Node } from 'jsonc-parser';
import type { DocumentProblem } from './document-error.js';
import type { Path } from './path.js';
import { fold } from './spelling.js';

type Place = Required<Omit<DocumentProblem, 'path' | 'message'>>;

/** Which part of a value is at fault: its key, or an index into its string. */
export type Part = 'key' | number | undefined;

export function placeIn(text: string, position: number, end = position): Place {
  const breaks = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  for (; breaks.test(text) && breaks.lastIndex <= position; line++) lineStart = breaks.lastIndex;
  return { position, end: Math.min(end, text.length), line, column: position - lineStart + 1 };
}

/** A name, or a lone character, that starts at a position. */
export function wordAt(text: string, position: number): Place {
  const [word = ''] = /^(?:[\p{ID_Continue}$]+|.)/u.exec(text.slice(position, position + 200)) ?? [];
  return placeIn(text, position, position + word.length);
}

function child({ type, children = [] }: Node, key: string | number): Node | undefined {
  if (typeof key === 'number') return type === 'array' ? children[key] : undefined;
  if (type !== 'object') return undefined;
  const keyOf = (property: Node): string => String(property.children?.[0].value);
  const property =
    children.find((each) => keyOf(each) === key) ?? children.find((each) => fold(keyOf(each)) === fold(key));
  return property?.children?.[1];
}

/** Finds paths in JSON text. The tree is built only once there is a problem to place. */
export function locator(text: string): (path: Path, part: Part) => Place {
  let tree: Node | undefined;
  return (path, part) => {
    let node = (tree ??= parseTree(text, [], { allowTrailingComma: true }));
    if (node === undefined) return placeIn(text, 0);
    for (const key of path) {
      const next = child(node, key);
      // A key that is missing is marked at the brace of the object that lacks it.
      if (next === undefined) return placeIn(text, node.offset, node.offset + 1);
      node = next;
    }
    if (typeof part === 'number' && node.type === 'string') {
      let at = node.offset + 1;
      for (let i = 0; i < part; i++) at += text[at] !== '\\' ? 1 : text[at + 1] === 'u' ? 6 : 2;
      return wordAt(text, at);
    }
    const marked = (part === 'key' && node.parent?.type === 'property' && node.parent.children?.[0]) || node;
    return placeIn(text, marked.offset, marked.offset + marked.length);
  };
}
