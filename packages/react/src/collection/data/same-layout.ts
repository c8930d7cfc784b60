import type { CollectionLayout } from '@mortise/core/collection';

function isPlain(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    [Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value))
  );
}

function sameInputs(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isPlain(a) || !isPlain(b)) return false;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length && names.every((name) => sameInputs(a[name], b[name], depth - 1))
  );
}

/** A layout that is made anew in each render is no change, unless its inputs are. */
export function sameLayout(a: CollectionLayout | undefined, b: CollectionLayout | undefined): boolean {
  return a === b || (a?.inputs !== undefined && a.axis === b?.axis && sameInputs(a.inputs, b?.inputs, 3));
}
