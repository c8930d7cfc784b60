import { LayoutError, type ConstraintDescription, type Direction } from '@mortise/core';
import { compileGrid } from '@mortise/core/internal';
import { inRem } from './in-rem.js';
import { layoutRules, type Rule } from './layout-rules.js';
import { termsOf, type Brief } from './model.js';
import type { Part } from './parts.js';
import { prepare, type Prepared } from './subject.js';

/** Past either of these, compiling would hold up a request. */
const MOST_BOXES = 64;
const MOST_CONSTRAINTS = 512;

/** Near the usual root font size, and odd, so that no length in rem happens to equal one in pixels. */
const FONT_SIZES = [15.63, 16.63, 17.63];

const ONE_FONT_SIZE = '1rem == the root font size. The grid takes it for 16px.';

/** How the server's HTML differs from the running layout. */
export interface ServerReport {
  /** Why it has no grid, if it has none. */
  readonly refusal?: string;
  /** The constraints that it can break. */
  readonly leftOut: readonly string[];
  /** The views that it can put elsewhere, or give another size. */
  readonly adrift: readonly string[];
}

export interface CompiledLayout {
  readonly rules: readonly Rule[];
  /** For a page that runs right to left, where those are not the same rules mirrored. */
  readonly rtlRules?: readonly Rule[];
  readonly report: ServerReport;
}

type Root = Pick<Part, 'parts' | 'hidesViews'>;

function refuse(refusal: string): CompiledLayout {
  return { rules: [], report: { refusal, leftOut: [], adrift: [] } };
}

function print(description: ConstraintDescription): string {
  const text = description.toString().replaceAll(/[^\s(]+\.parent\b/g, 'parent');
  return description.origin ? `${text}, from ${description.origin}` : text;
}

function compileAt(prepared: Prepared, brief: Brief, rootFontSize: number): CompiledLayout {
  const { subject, sources, skipped } = prepared;
  subject.layout.rootFontSize = rootFontSize;
  const grid = compileGrid(subject);
  const leftOut = [...skipped, ...[...grid.leftOut].flatMap((constraint) => sources.get(constraint) ?? [])];
  const adrift = new Set(Array.from(grid.adrift, ({ name }) => name));
  return {
    rules: layoutRules(prepared, grid, brief),
    report: { leftOut: leftOut.map(print), adrift: [...adrift] },
  };
}

/** Two sizes can fall on either side of a bend, and then the next two are tried. */
function compileInRem(prepared: Prepared, brief: Brief): CompiledLayout {
  let small = compileAt(prepared, brief, FONT_SIZES[0]);
  for (const fontSize of FONT_SIZES) {
    const large = compileAt(prepared, brief, fontSize + 1);
    const rules = inRem(small.rules, large.rules, fontSize);
    if (rules) return { rules, report: small.report };
    if (large.report.adrift.length > 0) break;
    small = large;
  }
  const { rules, report } = compileAt(prepared, brief, 16);
  return { rules, report: { ...report, leftOut: [...report.leftOut, ONE_FONT_SIZE] } };
}

function compileFor(brief: Brief, root: Root, direction: Direction): CompiledLayout {
  const prepared = prepare(brief, root, direction);
  const { views, guides, usesRem } = prepared.subject.layout;
  const boxes = views.length + guides.length;
  if (boxes > MOST_BOXES) return refuse(`It has ${boxes} views and guides, and the limit is ${MOST_BOXES}.`);
  return usesRem ? compileInRem(prepared, brief) : compileAt(prepared, brief, 16);
}

/** Whether a constraint is its own mirror image, as a grid's columns are. */
function mirrors(description: ConstraintDescription): boolean {
  const terms = termsOf(description);
  const isCentred =
    description.constant === 0 &&
    description.rem === 0 &&
    description.relation === '==' &&
    terms.length === 2;
  return terms.every(
    ({ attribute, multiplier }) =>
      attribute !== 'left' &&
      attribute !== 'right' &&
      (attribute !== 'centerX' || (isCentred && multiplier === 1)),
  );
}

/** The CSS that lays an `<AutoLayout>` out with no script, as nearly as a grid can. */
export function compileLayout(brief: Brief, root: Root): CompiledLayout {
  const { descriptions, direction } = brief;
  if (descriptions.length > MOST_CONSTRAINTS)
    return refuse(`It has ${descriptions.length} constraints, and the limit is ${MOST_CONSTRAINTS}.`);
  try {
    const compiled = compileFor(brief, root, direction ?? 'ltr');
    if (direction !== undefined || descriptions.every(mirrors)) return compiled;
    return { ...compiled, rtlRules: compileFor(brief, root, 'rtl').rules };
  } catch (error) {
    // The running layout reports it, and meanwhile the page can still be read.
    if (error instanceof LayoutError) return refuse(error.message);
    throw error;
  }
}
