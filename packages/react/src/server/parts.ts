import { optionsOf } from '../dom/tree/view-options.js';
import { listChildren, roleOf, type Child } from './children.js';
import { addSketch } from './sketch-key.js';
import type { Key } from './structures.js';
import { arrangedChildren, sketchChild, sketchLeaf, sketchStack, type Sketch } from './sketch.js';

/** A view of an `<AutoLayout>` that its JSX shows, with the views inside it. */
export interface Part {
  readonly name: string | undefined;
  readonly sketch: Sketch;
  /** A stack's are the views that it arranges, one for each. */
  readonly parts: readonly Part[];
  /** Whether a component of the user's lies directly in it, which may render more views. */
  readonly hidesViews: boolean;
}

interface Inside {
  readonly parts: Part[];
  hidesViews: boolean;
}

const NOTHING: Inside = { parts: [], hidesViews: false };

/** A component with a `name` is taken for the view of that name, should a constraint mention one. */
function nameOf(child: Child): string | undefined {
  return typeof child !== 'string' && typeof child.type !== 'string' && typeof child.props.name === 'string'
    ? child.props.name
    : undefined;
}

function holdsElements(children: unknown): boolean {
  return Array.isArray(children)
    ? children.some(holdsElements)
    : typeof children === 'object' && children !== null;
}

/** Rows that differ only in how many words they have are one structure. */
function asWords(sketch: Sketch): Sketch {
  return sketch.text === 'word' ? { ...sketch, text: 'words' } : sketch;
}

function partOf(child: Child, role = typeof child === 'string' ? undefined : roleOf(child.type)): Part {
  const name = nameOf(child);
  if (typeof child === 'string' || (role !== 'stack' && role !== 'view'))
    return { name, sketch: asWords(sketchChild(child)), parts: NOTHING.parts, hidesViews: false };
  const { props } = child;
  if (role === 'stack') {
    const parts = arrangedChildren(props.children).map((inner) => partOf(inner));
    return {
      name,
      sketch: sketchStack(
        props,
        parts.map(({ sketch }) => sketch),
      ),
      parts,
      hidesViews: false,
    };
  }
  const { parts, hidesViews } = holdsElements(props.children) ? findParts(props.children) : NOTHING;
  return { name, sketch: asWords(sketchLeaf(props.as ?? 'div', props, optionsOf(props))), parts, hidesViews };
}

/** The named views among some children, through fragments and plain elements. */
export function findParts(children: unknown, into: Inside = { parts: [], hidesViews: false }): Inside {
  for (const child of listChildren(children)) {
    if (typeof child === 'string') continue;
    const role = roleOf(child.type);
    if (nameOf(child) !== undefined && role !== 'layout') into.parts.push(partOf(child, role));
    else if (typeof child.type === 'string' || role === 'view') findParts(child.props.children, into);
    if (typeof child.type !== 'string' && role === undefined) into.hidesViews = true;
  }
  return into;
}

/** Adds what parts that compile alike have in common. */
export function addParts(key: Key, { parts, hidesViews }: Pick<Part, 'parts' | 'hidesViews'>): void {
  key.push(hidesViews ? -1 - parts.length : parts.length);
  for (const part of parts) {
    key.push(part.name);
    addSketch(key, part.sketch);
    addParts(key, part);
  }
}
