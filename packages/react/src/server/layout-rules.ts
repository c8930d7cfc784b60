import type { View } from '@mortise/core';
import type { CompiledGrid } from '@mortise/core/internal';
import type { Brief } from './model.js';
import type { Prepared } from './subject.js';

/** The CSS of one element of a layout. */
export interface Rule {
  /** The named view that it is or lies in, or `root`, and the way down from there. */
  readonly name: string;
  readonly path: string;
  readonly isGrid: boolean;
  /** What the constraints decide, and what the page's rules may override. */
  readonly firm: Readonly<Record<string, string>>;
  readonly soft: Readonly<Record<string, string>>;
}

/** The compiled grids, with all else that their elements need. Parents come first. */
export function layoutRules({ subject, cells }: Prepared, { styles }: CompiledGrid, brief: Brief): Rule[] {
  const { root } = subject.layout;
  const locate = (view: View): [name: string, path: string] => {
    const cell = cells.get(view);
    if (cell === undefined || view.parent === null) return ['root', ''];
    // What a component of the user's calls its `name` may be a field's.
    if (cell.name !== undefined && !(cell.position && cell.sketch.isOpaque)) return [cell.name, ''];
    const [name, path] = locate(view.parent);
    return [name, `${path}>${cell.position}`];
  };
  return [root, ...cells.keys()].map((view) => {
    const [name, path] = locate(view);
    const { firm: placed = {}, soft: suggested = {} } = styles.get(view) ?? {};
    const { options, stack } = cells.get(view)?.sketch ?? {};
    const isGrid = 'grid-template-columns' in placed;
    const firm = { ...(view !== root && { margin: '0' }), ...placed };
    const soft: Record<string, string> = { position: 'relative', ...suggested };
    if (isGrid) Object.assign(firm, { gap: '0', 'place-content': 'start', 'grid-auto-flow': 'row' });
    // Constraints count from a view's border, and only a stack keeps its views inside its padding.
    if (isGrid && view !== root && !stack && !view.stack) Object.assign(firm, { padding: '0' });
    if (view === root && brief.fit === 'both') soft.width = 'fit-content';
    if (options?.scroll) {
      soft['overflow-x'] = options.scroll === 'vertical' ? 'hidden' : 'auto';
      soft['overflow-y'] = options.scroll === 'horizontal' ? 'hidden' : 'auto';
      soft.contain = 'size';
    }
    if (options?.hidden && view.parent?.stack) Object.assign(firm, { display: 'none' });
    const depth = path === '' ? (brief.depths.get(brief.names.get(name)) ?? options?.zIndex) : undefined;
    if (depth !== undefined && view !== root) soft['z-index'] = `${depth}`;
    return { name, path, isGrid, firm, soft };
  });
}
