import {
  LayoutError,
  parseVisualFormat,
  type ConstraintDescription,
  type VisualFormat,
  type VisualFormatOptions,
} from '@mortise/core';
import { describeVisualFormat, show } from '@mortise/core/internal';
import { Handle } from '../dom/handles/handle.js';
import { ParentHandle } from '../dom/handles/parent-handle.js';

/** Components render the same strings again and again. */
const CACHED_FORMATS = 2000;
const parsed = new Map<string, VisualFormat>();

function parse(text: string): VisualFormat {
  let format = parsed.get(text);
  if (format === undefined) {
    if (parsed.size >= CACHED_FORMATS) parsed.clear();
    parsed.set(text, (format = parseVisualFormat(text)));
  }
  return format;
}

export interface Names {
  get(name: string): unknown;
  keys(): Iterable<string>;
}

/** The descriptions of a format string whose names stand for handles. */
export function describeFormat(
  text: string,
  names: Names,
  options: VisualFormatOptions,
): ConstraintDescription[] {
  const handle = (value: unknown, name: string): Handle => {
    if (value instanceof Handle) return value;
    throw new LayoutError(
      'invalid-argument',
      `"${name}" in "${text}" must be what useView or useGuide returns, but is ${show(value)}.`,
    );
  };
  return describeVisualFormat(
    parse(text),
    {
      item: (name) => (names.get(name) === undefined ? undefined : handle(names.get(name), name)),
      names: () => names.keys(),
      parentOf: (item) => ParentHandle.of(handle(item, item.name)),
    },
    options,
  );
}
