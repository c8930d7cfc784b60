import type { ConstraintDescription, Direction, Guide, LayoutItem, InsetsValue, View } from '@mortise/core';
import {
  Anchor,
  ConstraintDescription as Description,
  HostLayout,
  stackConstraints,
  type OutlineNode,
} from '@mortise/core/internal';
import type { Handle } from '../dom/handles/handle.js';
import type { LayoutHandle } from '../dom/handles/layout-handle.js';
import type { ViewHandle } from '../dom/handles/view-handle.js';
import { handleOf } from '../dom/solved/constraints/entry.js';
import type { GuideHandle, GuideHome } from '../dom/solved/constraints/guide-handle.js';
import { ParentHandle } from '../dom/solved/constraints/parent-handle.js';
import type { Fit } from '../dom/tree/view-options.js';

/** All that an `<AutoLayout>` says, but for its children. */
export interface Brief {
  readonly names: { readonly root: LayoutHandle; get(name: string): ViewHandle };
  readonly descriptions: readonly ConstraintDescription[];
  readonly guides: ReadonlyMap<GuideHandle, GuideHome | null>;
  readonly depths: ReadonlyMap<LayoutItem, number>;
  /** A document's, for its stacks. */
  readonly nodes: readonly OutlineNode[];
  readonly margins: InsetsValue | undefined;
  readonly fit: Fit | undefined;
  /** Unless it is stated, the page decides. */
  readonly direction: Direction | undefined;
}

/** An `<AutoLayout>` in the solver, with no elements. */
export class Model {
  readonly layout = new HostLayout();
  readonly views = new Map<string, View>();
  /** Each view that scrolls, and the view that stands for its content guide. */
  readonly scrollers = new Map<View, View>();
  private readonly brief: Brief;
  private readonly items = new Map<LayoutItem, LayoutItem>();

  constructor(brief: Brief, direction: Direction) {
    this.brief = brief;
    this.layout.direction = direction;
    this.layout.root.update({ ...brief.nodes[0]?.entry, stack: undefined, margins: brief.margins });
    this.layout.enableStacks(stackConstraints);
    this.name('root', this.layout.root);
  }

  /** Lets constraints reach a view by a name. */
  name(name: string, view: View): void {
    const handle = this.brief.names.get(name);
    this.views.set(name, view);
    this.note(handle, view);
    this.items.set(handle.margins, view.margins).set(handle.frameGuide, view);
  }

  /** Makes a named view scroll. Returns the view that its own views go in. */
  scroll(name: string, view: View): View {
    const content = this.layout.addView(`${name}.contentGuide`, { parent: view });
    this.hold(content.top.equalTo(view.top), content.leading.equalTo(view.leading));
    this.items.set(this.brief.names.get(name).contentGuide, content);
    this.scrollers.set(view, content);
    return content;
  }

  /** Call once every view is there. Adds a document's stacks, and the guides. */
  addGuides(): void {
    const { layout, views, items } = this;
    const { nodes, guides, names, descriptions } = this.brief;
    for (const { name, entry, arranged } of nodes) {
      const view = views.get(name);
      if (view && entry.stack)
        view.stack = { ...entry.stack, arranged: arranged.flatMap((inner) => views.get(inner.name) ?? []) };
    }
    const { root } = layout;
    items.set(names.root.safeArea, root).set(names.root.visibleArea, root);
    if (descriptions.some((each) => termsOf(each).some(({ item }) => item === names.root.keyboard))) {
      // No keyboard is up yet, so its guide lies flat on the bottom edge.
      const keyboard = layout.addGuide('root.keyboard');
      this.hold(keyboard.leading.equalTo(root.leading), keyboard.width.equalTo(root.width));
      this.hold(keyboard.top.equalTo(root.bottom), keyboard.height.equalTo(0));
      items.set(names.root.keyboard, keyboard);
    }
    for (const [guide, home] of guides) {
      const view = home && views.get(home.view.name);
      const parent = view && (home.inside ? (this.scrollers.get(view) ?? view) : view.parent);
      if (!views.has(guide.name))
        this.note(guide, layout.addGuide(guide.name, { parent: parent ?? undefined }));
    }
    const guidesByName = new Map(layout.guides.map((guide) => [guide.name, guide]));
    layout.rank(nodes.map(({ name }) => views.get(name) ?? guidesByName.get(name)));
  }

  /** The same constraint between this layout's boxes, unless one of them is not here. */
  translate({
    first,
    relation,
    second,
    constant,
    rem,
    priority,
  }: ConstraintDescription): ConstraintDescription | undefined {
    const anchorOf = ({ kind, terms }: Anchor, offset: number, rems: number): Anchor | undefined => {
      const own = terms.flatMap((term) => {
        const item = this.items.get(handleOf(term));
        return item === undefined ? [] : { ...term, item };
      });
      return own.length === terms.length ? new Anchor(kind, own, offset, [], rems) : undefined;
    };
    const [left, right] = [anchorOf(first, 0, 0), anchorOf(second, constant, rem)];
    return left && right && new Description(left, relation, right, { priority });
  }

  private hold(...descriptions: ConstraintDescription[]): void {
    descriptions.forEach((description, i) => this.layout.addAt(description, -1, i));
  }

  private note(handle: Handle, box: View | Guide): void {
    const parent = ParentHandle.of(handle);
    this.items.set(handle, box);
    if (box.parent === null) return;
    const isScrolled = [...this.scrollers.values()].includes(box.parent);
    this.items.set(parent, box.parent).set(parent.margins, isScrolled ? box.parent : box.parent.margins);
  }
}

export function termsOf({ first, second }: ConstraintDescription): Anchor['terms'] {
  return [...first.terms, ...second.terms];
}
