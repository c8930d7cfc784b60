import { parentOf, windowOf } from '../page/ancestry.js';
import { Marks } from '../page/marks.js';
import { OwnedStyle, type StyledElement } from '../page/owned-style.js';
import { readTraits, type Traits } from '../page/traits.js';
import type { FrameSource } from './frame-source.js';
import { NO_OPTIONS, type HandleOptions } from './view-options.js';

export type ViewRole = 'view' | 'stack' | 'layout';

/** A hook's handle, as the element that has its ref sees it. */
export interface Attachment {
  readonly name: string;
  readonly role: ViewRole;
  readonly options: HandleOptions;
  /** Its `z-index`, where a format string has set one. */
  readonly depth: number | null;
  readonly frames: FrameSource;
}

const NO_HANDLES: readonly Attachment[] = [];
const nodes = new WeakMap<Node, ElementNode>();
const ours = new WeakSet<Node>();

/** The nodes that are stacks. */
export const stacks = new Set<ElementNode>();

/** What we know of an element that has a handle or that a stack arranges. */
export class ElementNode {
  readonly element: StyledElement;
  readonly style: OwnedStyle;
  readonly computed: CSSStyleDeclaration;
  /** What it is given as a view, and as the container of others. */
  readonly item: Marks = new Marks(this, 'data-mortise-item');
  readonly box: Marks = new Marks(this, 'data-mortise-box');
  handles = NO_HANDLES;
  /** Its handles' view options, merged. */
  options = NO_OPTIONS;
  /** Rises whenever one of its handles is given other options. */
  version = 0;
  /** Rises whenever it is touched. */
  touches = 0;
  /** Whether the solver has it, as a view or as a root. */
  solved = false;
  /** Whether it is a stack that flexbox has drawn, in a pass that has ended. */
  flexed = false;
  private known: Traits | null = null;
  private stale = true;
  private uncover = false;

  constructor(element: StyledElement) {
    this.element = element;
    this.style = new OwnedStyle(element);
    this.computed = windowOf(element).getComputedStyle(element);
  }

  get name(): string {
    return (this.handle('view') ?? this.handles[0])?.name ?? this.element.localName;
  }

  /** The options of the handle that makes it a stack. */
  get stack(): HandleOptions | undefined {
    return this.handle('stack')?.options;
  }

  get isContainer(): boolean {
    return this.handles.some(({ role }) => role !== 'view');
  }

  get transitions(): boolean {
    return this.known?.transitions ?? false;
  }

  /** Whether what we have written hides a value of the user's, whose changes then have no effect to see. */
  get covers(): boolean {
    return this.item.covers || this.box.covers;
  }

  /** What the user's CSS says of it. */
  get traits(): Traits {
    if (this.known !== null && !this.stale) return this.known;
    this.stale = false;
    const restore = this.uncover ? this.item.lift() : undefined;
    this.uncover = false;
    const traits = this.withOwnStyles(() => {
      const read = readTraits(this.element, this.computed, this.style);
      // While the solver places it, its position is ours.
      return read.flow === 'out' && this.item.words?.includes('absolute')
        ? { ...read, flow: 'in' as const }
        : read;
    });
    restore?.();
    return (this.known = traits);
  }

  /** Has its traits read again when they are next needed. With `uncover`, even its position is. */
  restyle(uncover = false): void {
    this.stale = true;
    this.uncover ||= uncover;
  }

  /** Runs `read` with whatever hides the user's styles taken off. It must force no layout. */
  withOwnStyles<Result>(read: () => Result): Result {
    if (!this.covers) return read();
    const restores = [this.item, this.box].filter(({ covers }) => covers).map((marks) => marks.lift());
    const result = read();
    for (const restore of restores) restore();
    return result;
  }

  handle(role: ViewRole): Attachment | undefined {
    return this.handles.find((handle) => handle.role === role);
  }

  setHandles(handles: readonly Attachment[]): void {
    this.handles = handles;
    if (this.stack) stacks.add(this);
    else stacks.delete(this);
    this.options =
      handles.length === 1
        ? (handles[0].options.view ?? NO_OPTIONS)
        : Object.assign({}, ...handles.map(({ options }) => options.view));
  }

  optionsChanged(): void {
    this.version++;
    this.setHandles(this.handles);
  }
}

export function existingNode(node: Node): ElementNode | undefined {
  return nodes.get(node);
}

export function nodeFor(element: Element): ElementNode {
  let node = nodes.get(element);
  if (node === undefined) nodes.set(element, (node = new ElementNode(element as StyledElement)));
  return node;
}

/** The nearest node at or above `start` that passes the test. */
export function nearestNode(
  start: Node | null,
  test: (node: ElementNode) => unknown,
): ElementNode | undefined {
  for (let at = start; at !== null; at = parentOf(at)) {
    const node = nodes.get(at);
    if (node !== undefined && test(node)) return node;
  }
  return undefined;
}

/** The nearest stack or layout round a node. */
export function containerOf({ element }: ElementNode): ElementNode | undefined {
  return nearestNode(parentOf(element), ({ isContainer }) => isContainer);
}

/** Marks an element that we add to the page, so that no stack arranges it. */
export function markAsOurs<Added extends Element>(element: Added): Added {
  ours.add(element);
  return element;
}

export function isOurs(node: Node): boolean {
  return ours.has(node);
}
