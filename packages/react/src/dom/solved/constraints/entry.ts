import { LayoutError, type Anchor, type AnchorTerm, type Constraint } from '@mortise/core';
import { Anchor as CoreAnchor, axisOf, ConstraintDescription } from '@mortise/core/internal';
import { Handle } from '../../handles/handle.js';
import { DEVELOPMENT, warnOnce } from '../../page/development.js';
import { requestFlush, touch } from '../../tree/schedule.js';
import type { DomLayout } from '../model/dom-layout.js';
import type { ConstraintSet } from './constraint-set.js';
import { addInOrder, early } from './early.js';
import { addMention, removeMention, unbound } from './mentions.js';
import { baseOf, layoutsOf, resolve, type Base } from './resolve.js';

export function handleOf({ item }: AnchorTerm): Handle {
  if (item instanceof Handle) return item;
  throw new LayoutError(
    'foreign-view',
    `"${item.name}" was not made by a hook. In React, relate what useLayout, useView and useGuide return.`,
  );
}

function sameTerms(a: Anchor, b: Anchor): boolean {
  return (
    a.terms.length === b.terms.length &&
    a.liveTerms.length === b.liveTerms.length &&
    a.terms.every(
      ({ item, attribute, multiplier }, i) =>
        item === b.terms[i].item &&
        attribute === b.terms[i].attribute &&
        multiplier === b.terms[i].multiplier,
    ) &&
    a.liveTerms.every(({ value }, i) => value === b.liveTerms[i].value)
  );
}

/** One description from a hook, and the live constraint that it is while its views are mounted. */
export class ConstraintEntry {
  readonly handles: readonly Handle[];
  private readonly bases: readonly Base[];
  /** Whether it ties a width to a height, and whether it reads a baseline. */
  private readonly crossesAxes: boolean;
  private readonly usesBaseline: boolean;
  private readonly set: ConstraintSet;
  private readonly index: number;
  private description: ConstraintDescription;
  private disposed = false;
  private bound: {
    readonly layout: DomLayout;
    readonly constraint: Constraint;
    readonly stops: (() => void)[];
  } | null = null;

  constructor(set: ConstraintSet, index: number, description: ConstraintDescription) {
    this.set = set;
    this.index = index;
    this.description = description;
    const { terms } = this;
    this.handles = terms.map(handleOf);
    this.bases = this.handles.map(baseOf);
    this.crossesAxes = terms.some(({ attribute }) => axisOf(attribute) !== axisOf(terms[0].attribute));
    this.usesBaseline = terms.some(
      ({ attribute }) => attribute === 'firstBaseline' || attribute === 'lastBaseline',
    );
    for (const base of this.bases) addMention(base, this);
    this.requeue();
  }

  get terms(): readonly AnchorTerm[] {
    return [...this.description.first.terms, ...this.description.second.terms];
  }

  private get origin(): string | undefined {
    return [this.description.origin, this.set.origin].filter(Boolean).join(' in ') || undefined;
  }

  get wanted(): boolean {
    return !this.disposed && this.set.mounted;
  }

  /** Takes a description that differs at most in its constant and priority, or returns false. */
  accepts(next: ConstraintDescription): boolean {
    const { description: last, bound } = this;
    if (
      next.relation !== last.relation ||
      next.id !== last.id ||
      early.get(next) !== early.get(last) ||
      !sameTerms(next.first, last.first) ||
      !sameTerms(next.second, last.second)
    ) {
      return false;
    }
    this.description = next;
    if (bound === null) return true;
    if (next.origin !== last.origin) bound.layout.core.setOrigin(bound.constraint, this.origin);
    const isResized = next.constant !== last.constant || next.rem !== last.rem;
    if (isResized) bound.layout.core.setLength(bound.constraint, next.constant, next.rem);
    if (next.priority !== last.priority) bound.constraint.priority = next.priority;
    if (isResized || next.priority !== last.priority) bound.layout.invalidate('constraints');
    return true;
  }

  /** A constraint can decide which layout a nested stack or layout belongs to. */
  requeue(): void {
    unbound.add(this);
    for (const base of this.bases) if (base.role !== 'guide' && base.node !== null) touch(base.node);
    requestFlush();
  }

  dispose(): void {
    this.disposed = true;
    for (const base of this.bases) removeMention(base, this);
    this.requeue();
  }

  bind(): void {
    const found = this.wanted ? this.resolve() : null;
    const { bound, description } = this;
    if (found !== null && bound?.layout === found.layout && !bound.layout.core.isRemoved(bound.constraint)) {
      const items = [...bound.constraint.first, ...bound.constraint.second];
      if (found.terms.every(({ item }, i) => item === items[i].item)) return;
    }
    this.unbind();
    if (found === null) return;

    const { layout, terms } = found;
    const { first, second, relation, priority, id, constant, rem } = description;
    const { origin } = this;
    const left = new CoreAnchor(first.kind, terms.slice(0, first.terms.length), 0);
    const right = new CoreAnchor(second.kind, terms.slice(first.terms.length), constant, [], rem);
    const constraint = addInOrder(
      layout.core,
      new ConstraintDescription(left, relation, right, { priority, id, origin }),
      description,
      this.set.order,
      this.index,
    );
    const follow = (): void => {
      layout.core.setLength(constraint, this.description.constant, this.description.rem);
      layout.invalidate('live');
    };
    const stops = [...first.liveTerms, ...second.liveTerms].map(({ value }) => value.on('change', follow));
    this.bound = { layout, constraint, stops };
    this.count(layout, 1);
  }

  private unbind(): void {
    if (this.bound === null) return;
    const { layout, constraint, stops } = this.bound;
    for (const stop of stops) stop();
    constraint.remove();
    this.count(layout, -1);
    this.bound = null;
  }

  private count(layout: DomLayout, change: 1 | -1): void {
    if (this.usesBaseline && !layout.usesBaselines) for (const view of layout.views) view.open(['height']);
    if (this.usesBaseline) layout.baselineEntries += change;
    if (this.crossesAxes) layout.crossingEntries += change;
    layout.invalidate('constraints');
  }

  /** The layout that has all of its items, with the terms in that layout's own views. */
  private resolve(): { layout: DomLayout; terms: AnchorTerm[] } | null {
    const { bases, handles, description } = this;
    if (bases.some((base) => (base.role === 'guide' ? !base.mounted : !base.node?.solved))) return null;
    const view = bases.find((base) => base.role !== 'guide');
    const candidates = view ? layoutsOf(view) : bases.flatMap(layoutsOf);
    const own = this.terms;
    for (const layout of candidates) {
      const isIn = (base: Base): unknown =>
        base.role === 'guide' ? (base.layout ?? layout) === layout : layout.coreOf(base.node);
      if (!bases.every(isIn)) continue;
      const terms: AnchorTerm[] = [];
      own.forEach(({ attribute, multiplier }, i) => {
        const item = resolve(handles[i], layout);
        if (item !== null) terms.push({ item, attribute, multiplier });
      });
      if (terms.length === own.length) return { layout, terms };
    }
    if (DEVELOPMENT && candidates.length > 0) {
      warnOnce(
        this,
        `${description.toString()} is left out, as its views are not in one layout. A view belongs to the nearest layout above its element.`,
      );
    }
    return null;
  }
}
