import { createElement, useEffect, useState, version, type ReactElement, type ReactNode } from 'react';
import { SERVED } from '../dom/tree/served.js';

/** The rules of one structure, which every instance of it shares. */
export interface Sheet {
  readonly id: string;
  readonly element: ReactElement;
}

/** React 19 moves a style to the head and sends it once. React 18 leaves each where it is. */
const HOISTS = /* @__PURE__ */ parseInt(version) >= 19;

/** A short name for a key, with none of its text in it. */
export function idOf(key: string): string {
  let [low, high] = [0x811c9dc5, 0x2545f491];
  for (let i = 0; i < key.length; i++) {
    low = Math.imul(low ^ key.charCodeAt(i), 0x01000193);
    high = Math.imul((high ^ (high >>> 15)) + low, 0x2c1b3c6d);
  }
  return `m${(low >>> 0).toString(36)}${(high >>> 12).toString(36)}`;
}

export function selectorOf(id: string): string {
  return `[${SERVED}=${id}]`;
}

/** A style that stands in its container goes once that has hydrated, and so leaves `:last-child` alone. */
function PassingStyle({ css }: { css: string }): ReactNode {
  const [shown, setShown] = useState(true);
  useEffect(() => setShown(false), []);
  return (
    shown &&
    createElement('style', { dangerouslySetInnerHTML: { __html: css }, suppressHydrationWarning: true })
  );
}

/**
 * The rules have to lose to the page's, whose layers cannot be read here. So they go inside `base`,
 * where most pages have their weakest rules, and keep the usual order should they be first to name it.
 */
export function makeSheet(id: string, rules: string): Sheet {
  const css = `@layer reset,theme;@layer base.mortise{${rules}}`;
  const element = HOISTS
    ? createElement('style', {
        key: 'mortise',
        href: `mortise-${id}`,
        precedence: 'mortise',
        dangerouslySetInnerHTML: { __html: css },
      })
    : createElement(PassingStyle, { key: 'mortise', css });
  return { id, element };
}
