import type { Attribute } from '@mortise/core';
import { findAmbiguities } from '@mortise/core/internal';
import { ancestorsOf, windowOf } from '../../page/ancestry.js';
import { warnOnce } from '../../page/development.js';
import { hasLayout } from '../../page/sheet.js';
import type { DomLayout } from '../model/dom-layout.js';

/** How long a layout must keep its constraints before it is checked, so passing states are not. */
const REST = 1000;
const LISTED = 8;

/** Per layout, the structure that it was last checked with or waits to be. */
const checks = new WeakMap<DomLayout, { structure: number; timer: number }>();

function readsRoot({ core }: DomLayout, attributes: readonly Attribute[]): boolean {
  return core.allConstraints.some(({ first, second }) =>
    [...first, ...second].some(
      ({ item, attribute }) =>
        (item === core.root || item === core.root.margins) && attributes.includes(attribute),
    ),
  );
}

/** As in a panel that is folded away. */
function isCollapsed({ node: { element, traits, computed } }: DomLayout): boolean {
  const clipsAll = (at: Element): boolean =>
    at.clientHeight === 0 && /hidden|clip/.test(windowOf(at).getComputedStyle(at).overflowY);
  return traits.height.own !== '' || computed.maxHeight === '0px' || ancestorsOf(element).some(clipsAll);
}

/** The warning for a container that neither CSS nor its views give a height. */
export function lackOfHeight(layout: DomLayout): string | undefined {
  const { container, node, views } = layout;
  if (container.fit || container.size.height !== 0 || views.length === 0) return undefined;
  if (!hasLayout(node.element) || isCollapsed(layout)) return undefined;
  // An overlay that hangs its views from its top needs no height.
  if (node.traits.flow === 'out' && !readsRoot(layout, ['bottom', 'height', 'centerY'])) return undefined;
  return `The container of "${views[0].node.name}" has no height, as views do not give it one. Give it a height in CSS (a percentage needs a parent that has one), or set fit="height" to size it by its views.`;
}

/** The warning for a fitted side that nothing holds open. */
function lackOfEnd({ container, core, views }: DomLayout): string | undefined {
  const ends = [
    ['height', 'y', 'bottom', 'V:[name]-|', container.fit !== undefined],
    ['width', 'x', 'trailing edge', 'H:[name]-|', container.fit === 'both'],
  ] as const;
  for (const [size, start, edge, format, isFitted] of ends) {
    if (!isFitted || core.root.stack || core.root.frame[size] > 0.5) continue;
    const [last] = views
      .map((view) => view.core)
      .filter(({ parent, hidden, frame }) => parent === core.root && !hidden && frame[size] > 0.5)
      .sort((a, b) => b.frame[start] + b.frame[size] - a.frame[start] - a.frame[size]);
    if (last)
      return `The layout is fitted to its views, but nothing is pinned to its ${edge}, so its ${size} is 0. Pin the last view, as in ${format.replace('name', () => last.name)}.`;
  }
  return undefined;
}

function ambiguity({ core }: DomLayout): string | undefined {
  const open = findAmbiguities(core, false).map(({ view, attribute }) => `${view.name}.${attribute}`);
  if (open.length === 0) return undefined;
  const list = open.slice(0, LISTED).join(', ') + (open.length > LISTED ? ' and more' : '');
  return `The layout is ambiguous: the constraints leave ${list} open. Add a constraint, or where views tie, give one a different hugging or compressionResistance.`;
}

/** One mistake has many symptoms, so a layout draws one warning, for the likeliest cause. */
function check(layout: DomLayout): void {
  if (layout.disposed || !layout.container.rendered || layout.core.changed) return;
  const mistake = lackOfHeight(layout) ?? lackOfEnd(layout) ?? ambiguity(layout);
  if (mistake) warnOnce(layout.node, mistake);
}

/** Warns once of a layout that has no size, or whose constraints do not decide every frame. */
export function watchForMistakes(layout: DomLayout): void {
  const { structure } = layout.core;
  const last = checks.get(layout);
  if (last?.structure === structure) return;
  windowOf(layout.node.element).clearTimeout(last?.timer);
  checks.set(layout, { structure, timer: windowOf(layout.node.element).setTimeout(check, REST, layout) });
}
