import type { Part } from './part.js';
import type { Row } from './row.js';
import { compareInTree, groupOf, type Span } from './span.js';

/** Loose spans that rows or parenthood connect, with those rows. */
export interface Group {
  readonly spans: Span[];
  readonly rows: Row[];
  /** Spans of standing parts that the group mentions. */
  touched: Span[] | null;
}

/** Sorts spans and rows that belong to no part into connected groups. */
export function formGroups(spans: readonly Span[], rows: readonly Row[]): Group[] {
  const loose = (span: Span | null): span is Span => span !== null && span.part === null && !span.fixed;
  for (const span of spans) span.group = span;
  for (const span of spans) if (loose(span.parent)) groupOf(span).group = groupOf(span.parent);
  const homes = rows.map((row) => {
    let home: Span | null = null;
    for (const { span } of row.variables) {
      if (!loose(span)) continue;
      if (home === null) home = groupOf(span);
      else groupOf(span).group = home;
    }
    return home;
  });

  const groups: Group[] = [];
  const open = (): Group => groups[groups.push({ spans: [], rows: [], touched: null }) - 1];
  const byLeader = new Map<Span, Group>();
  const groupFor = (span: Span): Group => {
    const leader = groupOf(span);
    let group = byLeader.get(leader);
    if (group === undefined) byLeader.set(leader, (group = open()));
    return group;
  };
  const touch = (group: Group, span: Span | null): void => {
    if (span !== null && span.part !== null) (group.touched ??= []).push(span);
  };
  for (const span of spans) {
    const group = groupFor(span);
    group.spans.push(span);
    touch(group, span.parent);
  }
  rows.forEach((row, i) => {
    const home = homes[i];
    const group = home === null ? open() : groupFor(home);
    group.rows.push(row);
    for (const { span } of row.variables) touch(group, span);
  });
  return groups;
}

export function touchedParts({ touched }: Group): Part[] {
  return touched === null ? [] : [...new Set(touched.flatMap((span) => span.part ?? []))];
}

/**
 * Whether the group may be solved on top of the parts that it touches, provided that it does not
 * move them. It must come after them, or the tie-breaks would differ from a fresh layout's.
 */
export function mayRestOnTouched({ spans, touched }: Group): boolean {
  if (touched === null) return true;
  if (spans.length === 0) return false;
  const first = spans.reduce((a, b) => (compareInTree(a, b) <= 0 ? a : b));
  return touched.every((span) => compareInTree(span, first) < 0);
}
