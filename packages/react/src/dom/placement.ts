import type { Constraint, Frame, Insets, InsetsValue, Size } from '@mortise/core';
import { checkInsets } from '@mortise/core/internal';
import { applyStack } from './apply-stack.js';
import { Binding } from './binding.js';
import { sameOptions } from './handles/view-options.js';
import type { Host } from './host.js';
import { NO_BASELINES } from './measure/baselines.js';
import { BARE_BOX, type BoxModel } from './measure/box-model.js';
import { addCssConstraints } from './measure/css-constraints.js';
import { UNMEASURED, type Natural } from './measure/natural.js';
import { NO_OFFSET } from './measure/wrapper-offset.js';
import type { ElementNode } from './tree/element-node.js';

/** An element as a view of a layout: what was measured of it, and what the solver is told. */
export class Placement {
  readonly host: Host;
  readonly node: ElementNode;
  readonly binding: Binding;
  parent: Placement | null;
  /** Whether views of this layout lie inside it, and whether another layout does. */
  holdsViews = false;
  holdsLayout = false;

  natural = UNMEASURED;
  /** Its content's height, and the width that this was measured at. */
  height = 0;
  heightAt = NaN;
  baselines = NO_BASELINES;
  wrapperOffset = NO_OFFSET;
  scrollbarLeft = 0;

  /** Whether it has been given a frame. */
  placed = false;
  /** The frame that it shows, before rounding, with `x` and `y` from the root. */
  shown: Frame | null = null;
  /** Whether we have made the element inert. */
  inert = false;
  private cssConstraints: Constraint[] = [];
  private arranged: readonly ElementNode[] | undefined;
  private disposed = false;

  constructor(host: Host, node: ElementNode, parent: Placement | null) {
    this.host = host;
    this.node = node;
    this.parent = parent;
    this.binding = new Binding(host, node, host.layout.addView(node.name, { parent: parent?.binding.view }));
    node.hasNewOptions = true;
    this.invalidate();
    parent?.invalidate();
  }

  get box(): BoxModel {
    return this.natural.box;
  }

  /** False once it has been renamed, or its core view has gone with the one round it. */
  get current(): boolean {
    const { view } = this.binding;
    return view.name === this.node.name && !this.host.layout.isRemoved(view);
  }

  /** Whether its content gives it a size. A stack's or a scroller's comes from its views. */
  get measured(): boolean {
    return this.arranged === undefined && !this.node.options.scroll;
  }

  /** Has it measured again before the next paint. */
  invalidate(): void {
    if (this.disposed) return;
    this.host.unmeasured.add(this);
    this.host.invalidate('content');
  }

  moveInto(parent: Placement | null): void {
    this.holdsViews = this.holdsLayout = false;
    if (parent !== null) parent.holdsViews = true;
    if (parent === this.parent) return;
    this.parent?.invalidate();
    this.parent = parent;
    this.binding.view.parent = parent?.binding.view ?? this.host.layout.root;
    this.node.requeueConstraints();
    this.invalidate();
  }

  /** Applies its hooks' options. `arranged` is given if it is a stack. */
  configure(arranged: readonly ElementNode[] | undefined): void {
    const { node } = this;
    if (node.hasNewOptions) {
      const { scroll } = node.options;
      const overflow = (axis: string): string | null =>
        scroll ? (scroll === true || scroll === axis ? 'auto' : 'hidden') : null;
      node.style.toggle('overflow-x', overflow('horizontal'));
      node.style.toggle('overflow-y', overflow('vertical'));
      node.style.toggle(
        'z-index',
        node.handles.find(({ depth }) => depth !== null)?.depth?.toString() ??
          node.options.zIndex?.toString() ??
          null,
      );
    }
    this.arranged = arranged;
    applyStack(this.binding, arranged, this.box !== BARE_BOX);
    if (!node.hasNewOptions) return;
    if (this.placed) this.tellSolver();
    this.host.invalidate('views');
  }

  setNatural(natural: Natural): void {
    const before = this.natural;
    this.natural = natural.transitions || !before.transitions ? natural : { ...natural, transitions: true };
    this.height = natural.height;
    this.heightAt = this.holdsLayout || this.host.usesBaselines ? NaN : this.naturalWidth;
    this.baselines = NO_BASELINES;
    if (natural.ratio !== undefined || natural.limits.length + this.cssConstraints.length > 0)
      this.replaceCssConstraints(before);
    if (this.arranged !== undefined) applyStack(this.binding, this.arranged, this.box !== BARE_BOX);
    this.tellSolver();
  }

  /** Rounded up to a device pixel, so that rounding its edges can never make its text wrap. */
  get naturalWidth(): number {
    const { width, ratio } = this.natural;
    return ratio === undefined ? this.host.roundUp(width) : width;
  }

  tellSolver(): void {
    const { options } = this.node;
    const { baselines } = this;
    this.binding.view.update({
      intrinsicSize: {
        width: options.intrinsicSize?.width ?? this.contentSize('width', this.naturalWidth),
        height: options.intrinsicSize?.height ?? this.contentSize('height', this.height),
      },
      hugging: options.hugging,
      compressionResistance: options.compressionResistance,
      margins: this.margins,
      firstBaseline: options.firstBaseline ?? baselines.firstBaseline,
      lastBaseline: options.lastBaseline ?? baselines.lastBaseline,
      hidden: options.hidden || !this.natural.displayed,
      spacingAfter: options.spacingAfter,
      spacer: options.spacer,
    });
  }

  dispose(): void {
    const { host, node, binding } = this;
    this.disposed = true;
    if (this.inert) node.element.removeAttribute('inert');
    binding.dispose();
    binding.view.remove();
    host.unmeasured.delete(this);
    host.invalidate('views');
    this.parent?.invalidate();
    node.placement = null;
  }

  /** An element with nothing in it has no intrinsic size, unless it is told to hug. */
  private contentSize(side: keyof Size, size: number): number | undefined {
    if (!this.measured) return undefined;
    const empty = size <= (this.holdsViews ? this.box.edges[side] + 1 : 0);
    const { hugging, intrinsicSize } = this.node.options;
    const hugs = hugging !== undefined && intrinsicSize === undefined && !this.holdsViews;
    return empty && !hugs ? undefined : size;
  }

  /** A stack arranges its views inside its border and padding, as a flex container does. */
  private get margins(): InsetsValue | undefined {
    const { options, stack } = this.node;
    if (this.arranged === undefined || this.box === BARE_BOX) return options.margins;
    const { border, padding } = this.box;
    const own: Insets = checkInsets(stack?.stack?.marginsRelative ? (options.margins ?? 8) : 0, 8, 'margins');
    const [leading, trailing] =
      this.host.layout.direction === 'rtl' ? (['right', 'left'] as const) : (['left', 'right'] as const);
    return {
      top: own.top + border.top + padding.top,
      bottom: own.bottom + border.bottom + padding.bottom,
      leading: own.leading + border[leading] + padding[leading],
      trailing: own.trailing + border[trailing] + padding[trailing],
    };
  }

  private replaceCssConstraints(before: Natural): void {
    const { natural, host } = this;
    const same =
      natural.ratio === before.ratio &&
      sameOptions({ ...natural.limits }, { ...before.limits }) &&
      sameOptions(natural.box, before.box);
    if (same && natural.limits.every(({ share }) => share === 0)) return;
    for (const constraint of this.cssConstraints) constraint.remove();
    this.cssConstraints = addCssConstraints(host.layout, this.binding.view, natural);
  }
}
