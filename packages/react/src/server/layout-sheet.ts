import { SHOWN } from '../dom/page/css.js';
import { CELL } from '../dom/tree/served.js';
import type { CompiledLayout } from './compile-layout.js';
import type { Rule } from './layout-rules.js';
import { printRule } from './print-rule.js';
import { makeSheet, selectorOf, type Sheet } from './sheet.js';

export interface LayoutSheet extends Sheet {
  /** The word that each named view carries. A name itself never reaches CSS. */
  readonly cells: ReadonlyMap<string, string>;
}

function printRules(rules: readonly Rule[], root: string, id: string, cells: LayoutSheet['cells']): string {
  const any = `[${CELL}^=${id}]`;
  const grids: string[] = [];
  const own = rules.map(({ name, path, isGrid, firm, soft }) => {
    // The repeat outweighs the rules of a stack, which may be a view here or hold some.
    const selector = `${root}${name === 'root' ? '' : `${root.repeat(2)} [${CELL}~=${cells.get(name)}]`}${path}`;
    const important = Object.entries(firm).map(([property, value]) => [property, `${value}!important`]);
    if (isGrid) grids.push(selector.replace(root.repeat(3), root));
    return printRule(selector, { ...soft, ...Object.fromEntries(important) });
  });
  const grid = `:is(${grids.join()})`;
  return [
    `${grid}${SHOWN}{display:grid}:where(${grid})>*{grid-column:1/-1}`,
    // Plain elements between a grid and its views would keep those out of it.
    `:where(${grid})>:not(${any},[data-mortise-stack]):has(${any}),${root} :not(${any},${any} *):has(${any}){display:contents!important}`,
    ...own,
  ].join('');
}

export function layoutSheet(id: string, { rules, rtlRules }: CompiledLayout): LayoutSheet {
  const cells = new Map(
    rules.flatMap(({ name, path }, i) => (path === '' ? [[name, `${id}-${i}`] as const] : [])),
  );
  const root = selectorOf(id);
  const css = rtlRules
    ? printRules(rules, `${root}:dir(ltr)`, id, cells) + printRules(rtlRules, `${root}:dir(rtl)`, id, cells)
    : printRules(rules, root, id, cells);
  return { ...makeSheet(id, css), cells };
}
