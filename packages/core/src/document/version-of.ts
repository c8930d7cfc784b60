import type { LengthInsetsValue } from '../anchors/length.js';
import { isFormat } from './equation.js';
import type { ConstraintDocument, LayoutDocument, ViewDocument } from './layout-document.js';

/** A comment, a name, or a number and the unit that may follow it. */
const TOKENS = /\/\/.*|[\p{ID_Start}_$][\p{ID_Continue}$\u200c\u200d]*|\d[\d.]*(?:e[+-]?\d+)?\s*(px|rem)?/giu;

function formatHasUnit(format: string): boolean {
  for (const [, unit] of format.matchAll(TOKENS)) if (unit !== undefined) return true;
  return false;
}

/** In a clean document, pixels are numbers. */
function hasRem(lengths: LengthInsetsValue | LayoutDocument['metrics']): boolean {
  return typeof lengths === 'object' ? Object.values(lengths).some(hasRem) : typeof lengths === 'string';
}

function viewHasRem({ margins, spacingAfter, stack }: ViewDocument): boolean {
  return [margins, spacingAfter, stack?.spacing].some(hasRem);
}

function needsVersion2(entry: ConstraintDocument): boolean {
  if (typeof entry === 'string') return formatHasUnit(entry);
  if (isFormat(entry)) return formatHasUnit(entry.format) || hasRem(entry.metrics);
  return typeof (entry.constant ?? 0) !== 'number';
}

/** The lowest version that holds a clean document, so that every release that can open it does. */
export function versionOf(document: Omit<LayoutDocument, 'version'>): LayoutDocument['version'] {
  const { margins, metrics, root = {}, views, constraints } = document;
  const hasUnits =
    hasRem(margins) ||
    hasRem(metrics) ||
    [root, ...Object.values(views)].some(viewHasRem) ||
    constraints.some(needsVersion2);
  return hasUnits ? 2 : 1;
}
