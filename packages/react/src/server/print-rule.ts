import type { Sketch } from './sketch.js';

/** The children that count when one is picked by its position. Streaming leaves the others among them. */
export const COUNTED = ':not(style,script,template,link,meta,title,noscript,dialog)';

export function printRule(selector: string, styles: Readonly<Record<string, string>>): string {
  const body = Object.entries(styles).map(([property, value]) => `${property}:${value}`);
  return body.length > 0 ? `${selector}{${body.join(';')}}` : '';
}

/** Picks a child of a stack. One that comes after the last of the user's components is counted from the end. */
export function nthChild(views: readonly Pick<Sketch, 'isOpaque'>[], index: number): string {
  const last = views.findLastIndex(({ isOpaque }) => isOpaque);
  return last >= 0 && index > last
    ? `:nth-last-child(${views.length - index} of ${COUNTED})`
    : `:nth-child(${index + 1} of ${COUNTED})`;
}
