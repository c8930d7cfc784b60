import { LARGEST_FONT_SIZE } from '../anchors/length.js';
import { checkChoice, show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import { System } from '../solver/parts/system.js';
import { Guide, type Box } from './box.js';
import { checkStack } from './check-stack.js';
import { Conflict } from './conflict.js';
import type { Constraint } from './constraint.js';
import { Engine } from './engine.js';
import type { Direction, Size } from './frame.js';
import { checkParent, subtree } from './tree.js';
import { checkSize, mergeSettings, VIEW_DEFAULTS } from './view-options.js';
import { View, type ViewOptions } from './view.js';

export interface GuideOptions {
  /** @default the root */
  readonly parent?: View;
}

/** What the public `Layout` and a binding's `HostLayout` share, so that neither ships the other's extras. */
export abstract class BaseLayout {
  /** @internal */
  readonly engine: Engine;
  /** The container. */
  readonly root: View;
  private currentConflicts: readonly Conflict[] = [];
  private size: Partial<Size> = {};

  /** @internal */
  constructor(system = new System()) {
    this.engine = new Engine(system);
    this.root = this.engine.root;
  }

  get direction(): Direction {
    return this.engine.direction;
  }

  set direction(direction: Direction) {
    if (checkChoice(direction, ['ltr', 'rtl'], 'The direction') === this.engine.direction) return;
    this.engine.direction = direction;
    this.engine.treeChanged(this.root);
  }

  /** How many pixels a rem is. Lengths in rem follow it at the next solve. */
  get rootFontSize(): number {
    return this.engine.rootFontSize;
  }

  set rootFontSize(size: number) {
    if (typeof size !== 'number' || !(size > 0 && size <= LARGEST_FONT_SIZE)) {
      throw new LayoutError(
        'invalid-number',
        `The root font size must be a number above 0 and at most ${LARGEST_FONT_SIZE}, but is ${show(size)}.`,
      );
    }
    if (size === this.engine.rootFontSize) return;
    this.engine.rootFontSize = size;
    if (this.engine.usesRem) for (const box of subtree<Box>(this.root)) box.rescale();
  }

  /** Every view but the root, in the order they were added. */
  get views(): View[] {
    return this.boxes().filter((box) => box instanceof View);
  }

  get guides(): Guide[] {
    return this.boxes().filter((box) => box instanceof Guide);
  }

  /** The constraints that were added, in order, including those that are switched off. */
  get constraints(): Constraint[] {
    return [...this.engine.listed];
  }

  /** One for each required constraint that gave way in the last solve. */
  get conflicts(): readonly Conflict[] {
    return this.currentConflicts;
  }

  solve(size: Partial<Size> = {}): void {
    this.size = checkSize(size, 'size');
    this.engine.solve(this.size);
    this.currentConflicts = this.engine.system.certificates.map((certificate) => new Conflict(certificate));
  }

  /** @internal Solves at the last size if anything has changed since. */
  catchUp(): void {
    if (this.engine.changed) this.solve(this.size);
  }

  /** @internal */
  protected createView(name: string, options: ViewOptions): View {
    const { parent = this.root } = options;
    checkParent(this.engine, name, parent);
    const settings = mergeSettings(name, VIEW_DEFAULTS, options, VIEW_DEFAULTS);
    const stack = options.stack && checkStack(name, parent, options.stack);
    const view = new View(this.engine, name, parent, settings);
    if (stack !== undefined) view.arrange(stack);
    return view;
  }

  /** @internal */
  protected createGuide(name: string, { parent = this.root }: GuideOptions): Guide {
    checkParent(this.engine, name, parent);
    return new Guide(this.engine, name, parent);
  }

  private boxes(): Box[] {
    return subtree<Box>(this.root)
      .slice(1)
      .sort((a, b) => a.order - b.order);
  }
}
