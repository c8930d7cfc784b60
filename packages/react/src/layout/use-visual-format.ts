import type { LayoutItem, VisualFormatOptions } from '@mortise/core';
import { useConstraint, type Constraints, type Falsy } from './use-constraint.js';
import { useFormats } from './use-formats.js';

type Views = Readonly<Record<string, LayoutItem>>;
type Mixed = Constraints | string | readonly Mixed[];

/** The input with descriptions in place of its format strings, which share their groups and depths. */
export function useDescribed(input: Mixed, views: Views, options: VisualFormatOptions): Constraints {
  const rendered = useFormats(new Map(Object.entries(views)));
  const items = ([input] as unknown[]).flat(16) as (Constraints | string)[];
  for (const item of items) if (item && typeof item === 'string') rendered.declare(item);
  const descriptions = items.map((item) =>
    item && typeof item === 'string' ? rendered.describe(item, options) : (item as Constraints),
  );
  rendered.finish();
  return descriptions;
}

/** Constraints from Visual Format Language strings. `views` says what their names stand for. */
export function useVisualFormat(
  formats: string | Falsy | readonly (string | Falsy)[],
  views: Views,
  options: VisualFormatOptions = {},
): void {
  useConstraint(useDescribed(formats, views, options));
}
