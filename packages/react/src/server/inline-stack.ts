import { cssLength } from '../dom/page/css-length.js';
import type { HandleOptions, ViewOptions } from '../dom/tree/view-options.js';
import { UNKNOWN } from './sketch.js';
import { boxStyles, viewStyles, type Styles } from './stack-styles.js';

/** Tells our inline styles from those of a `style` prop that has replaced them. */
export const MARKER = '--mortise-served';

const NO_MARGIN = {
  'margin-block-start': '0px',
  'margin-block-end': '0px',
  'margin-inline-start': '0px',
  'margin-inline-end': '0px',
};

const stated = new WeakMap<object, ViewOptions | undefined>();

/** A handle gets its options in a commit, and a server has none. */
export function noteStated(handle: object, options: ViewOptions | undefined): void {
  if (options !== undefined) stated.set(handle, options);
}

function inline(styles: Styles): Styles {
  const entries = Object.entries(styles).map(([property, value]) => [
    property.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
    value.replace('!important', ''),
  ]);
  return { ...Object.fromEntries(entries), [MARKER]: '1' };
}

/** A hook can render no sheet, so the styles of its stack and of the views that it lists go inline. */
export function inlineStack(
  { stack: style, insets }: HandleOptions,
  arranged: readonly object[],
): [own: Styles, views: Styles[]] {
  if (style === undefined) return [{}, []];
  const stack = {
    style,
    insets,
    views: arranged.map((handle) => ({ ...UNKNOWN, options: stated.get(handle) ?? {} })),
  };
  const padding = insets && {
    'box-sizing': 'border-box',
    'padding-block': [insets.top, insets.bottom].map(cssLength).join(' '),
    'padding-inline': [insets.leading, insets.trailing].map(cssLength).join(' '),
  };
  return [
    inline({ ...boxStyles(stack), ...padding }),
    viewStyles(stack, false).map((styles, i) => inline({ ...NO_MARGIN, order: `${i}`, ...styles })),
  ];
}
