import type { ConstraintDescription, VisualFormatOptions } from '@mortise/core';
import type { RenderedFormats } from './describe-formats.js';
import type { NamedViews } from './name-scope.js';
import type { Constraints, Falsy } from './use-constraint.js';

type Format = VisualFormatOptions & { readonly format: string };

/** Format strings, descriptions, and functions that make them from the views by name. */
export type AutoLayoutConstraints =
  | string
  | Format
  | ConstraintDescription
  | Falsy
  | ((views: NamedViews) => AutoLayoutConstraints)
  | readonly AutoLayoutConstraints[];

/** Declares every format in the input, and returns what describes it once all groups are known. */
function prepare(
  input: AutoLayoutConstraints,
  formats: RenderedFormats,
  views: NamedViews,
  metrics: VisualFormatOptions['metrics'],
): () => Constraints {
  if (!input) return () => null;
  if (typeof input === 'function') return () => prepare(input(views), formats, views, metrics)();
  if (Array.isArray(input)) {
    const parts = input.map((each: AutoLayoutConstraints) => prepare(each, formats, views, metrics));
    return () => parts.map((part) => part());
  }
  const own: Format | ConstraintDescription =
    typeof input === 'string' ? { format: input } : (input as Format);
  if (typeof own !== 'object' || !('format' in own)) return () => own;
  formats.declare(own.format);
  return () =>
    formats.describe(own.format, { ...own, metrics: own.metrics ? { ...metrics, ...own.metrics } : metrics });
}

/** What a function among the constraints is called with. */
export function namedViews(find: (name: string) => unknown): NamedViews {
  return new Proxy(
    {},
    { get: (_, name) => (typeof name === 'string' ? find(name) : undefined) },
  ) as NamedViews;
}

/** The descriptions that an `<AutoLayout>`'s constraints stand for. */
export function describeConstraints(
  input: AutoLayoutConstraints,
  formats: RenderedFormats,
  metrics: VisualFormatOptions['metrics'],
): Constraints {
  const views = namedViews((name) => formats.describer.find(name));
  return prepare(input, formats, views, metrics)();
}
