import type { LayoutItem, VisualFormatOptions } from '@mortise/core';
import { describeFormat } from './describe-formats.js';
import { useConstraint, type Falsy } from './use-constraint.js';

/** Constraints from Visual Format Language strings. `views` says what their names stand for. */
export function useVisualFormat(
  formats: string | Falsy | readonly (string | Falsy)[],
  views: Readonly<Record<string, LayoutItem>>,
  options: VisualFormatOptions = {},
): void {
  const names = new Map(Object.entries(views));
  useConstraint([formats].flat().map((text) => text && describeFormat(text, names, options)));
}
