import { LayoutError, type Anchor, type AnchorTerm, type Constraint } from '@mortise/core';
import { Anchor as CoreAnchor, axisOf, ConstraintDescription } from '@mortise/core/internal';
import { DEVELOPMENT, warnOnce } from '../development.js';
import type { GuideHandle } from '../handles/guide-handle.js';
import { Handle } from '../handles/handle.js';
import type { ViewHandle } from '../handles/view-handle.js';
import type { Host } from '../host.js';
import { queue, requestFlush } from '../schedule.js';
import type { ConstraintSet } from './constraint-set.js';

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
  readonly bases: readonly (ViewHandle | GuideHandle)[];
  /** Whether it ties a width to a height, and whether it reads a baseline. */
  readonly crossesAxes: boolean;
  readonly usesBaseline: boolean;
  private readonly set: ConstraintSet;
  private readonly index: number;
  private description: ConstraintDescription;
  private disposed = false;
  private bound: {
    readonly host: Host;
    readonly constraint: Constraint;
    readonly stops: (() => void)[];
  } | null = null;

  constructor(set: ConstraintSet, index: number, description: ConstraintDescription) {
    this.set = set;
    this.index = index;
    this.description = description;
    const terms = [...description.first.terms, ...description.second.terms];
    this.handles = terms.map(handleOf);
    this.bases = this.handles.map((handle) => handle.base);
    this.crossesAxes = terms.some(({ attribute }) => axisOf(attribute) !== axisOf(terms[0].attribute));
    this.usesBaseline = terms.some(
      ({ attribute }) => attribute === 'firstBaseline' || attribute === 'lastBaseline',
    );
    for (const base of this.bases) base.mentions.add(this);
    this.requeue();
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
      !sameTerms(next.first, last.first) ||
      !sameTerms(next.second, last.second)
    ) {
      return false;
    }
    this.description = next;
    if (bound === null) return true;
    if (next.origin !== last.origin) bound.host.layout.setOrigin(bound.constraint, this.origin);
    if (next.constant !== last.constant) bound.constraint.constant = next.constant;
    if (next.priority !== last.priority) bound.constraint.priority = next.priority;
    if (next.constant !== last.constant || next.priority !== last.priority)
      bound.host.invalidate('constraints');
    return true;
  }

  /** A constraint can decide which layout a nested stack or layout belongs to. */
  requeue(): void {
    queue.entries.add(this);
    for (const base of this.bases)
      if (base.role !== 'guide' && base.node !== null) queue.nodes.add(base.node);
    requestFlush();
  }

  dispose(): void {
    this.disposed = true;
    for (const base of this.bases) base.mentions.delete(this);
    this.requeue();
  }

  /** Makes the live constraint match what is mounted now. */
  bind(): void {
    const found = this.wanted ? this.resolve() : null;
    const { bound, description } = this;
    if (found !== null && bound?.host === found.host && !bound.host.layout.isRemoved(bound.constraint)) {
      const items = [...bound.constraint.first, ...bound.constraint.second];
      if (found.terms.every(({ item }, i) => item === items[i].item)) return;
    }
    this.unbind();
    if (found === null) return;

    const { host, terms } = found;
    const { first, second, relation, priority, id, constant } = description;
    const { origin } = this;
    const left = new CoreAnchor(first.kind, terms.slice(0, first.terms.length), 0);
    const right = new CoreAnchor(second.kind, terms.slice(first.terms.length), constant);
    const constraint = host.layout.addAt(
      new ConstraintDescription(left, relation, right, { priority, id, origin }),
      this.set.order,
      this.index,
    );
    const follow = (): void => {
      constraint.constant = this.description.constant;
      host.invalidate('live');
    };
    const stops = [...first.liveTerms, ...second.liveTerms].map(({ value }) => value.on('change', follow));
    this.bound = { host, constraint, stops };
    host.count(this, 1);
  }

  private unbind(): void {
    if (this.bound === null) return;
    const { host, constraint, stops } = this.bound;
    for (const stop of stops) stop();
    constraint.remove();
    host.count(this, -1);
    this.bound = null;
  }

  /** The layout that has all of its items, with the terms in that layout's own views. */
  private resolve(): { host: Host; terms: AnchorTerm[] } | null {
    const { bases, handles, description } = this;
    if (bases.some((base) => (base.role === 'guide' ? !base.mounted : base.bindings.length === 0)))
      return null;
    const view = bases.find((base) => base.role !== 'guide');
    const hostsOf = (base: ViewHandle | GuideHandle): Host[] => {
      if (base.role !== 'guide') return base.bindings.map(({ host }) => host);
      return base.host ? [base.host] : base.home ? hostsOf(base.home.view) : [];
    };
    const hosts = view ? hostsOf(view) : bases.flatMap(hostsOf);
    const own = [...description.first.terms, ...description.second.terms];
    for (const host of hosts) {
      if (
        !bases.every((base) => (base.role === 'guide' ? (base.host ?? host) === host : base.bindingIn(host)))
      )
        continue;
      const terms = own.flatMap(({ attribute, multiplier }, i) => {
        const item = handles[i].resolve(host);
        return item === null ? [] : { item, attribute, multiplier };
      });
      if (terms.length === own.length) return { host, terms };
    }
    if (DEVELOPMENT && hosts.length > 0) {
      warnOnce(
        this,
        `${description.toString()} is left out, as its views are not in one layout. A view belongs to the nearest layout above its element.`,
      );
    }
    return null;
  }
}
