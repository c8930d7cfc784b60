import { ONLY_ZERO, type Curve } from '../curves/curve.js';
import type { Plan } from '../plan.js';
import { combine, inputCell, type Cell } from '../program/cell.js';
import type { Row, Variable } from '../row.js';
import type { Span } from '../span.js';
import type { CostTree } from './cost-tree.js';
import { Cost } from './cost.js';
import { Column, Term } from './term.js';

export interface Matrix {
  readonly columns: Column[];
  readonly terms: Term[];
}

/** The span whose size the row is a multiple of, if there is one. */
function sizedSpan({ variables, weights }: Row): Span | null {
  if (variables.length !== 2 || weights[0] !== -weights[1]) return null;
  const { span } = variables[0];
  return variables[1].span === span && !span.start.fixed ? span : null;
}

/** Turns rows into terms. The edges of `spans` are the unknowns; any other edge is an input. */
export function load(
  plan: Plan,
  tree: CostTree,
  spans: readonly Span[],
  rows: readonly Row[],
  curves: readonly Curve[],
): Matrix {
  const columns: Column[] = [];
  const terms: Term[] = [];
  const addColumn = (variable: Variable, frozen: boolean): Column => {
    const column = (variable.column = new Column(columns.length, variable, frozen));
    columns.push(column);
    return column;
  };
  for (const { start, end } of spans) {
    if (!start.fixed) addColumn(start, false);
    addColumn(end, false);
  }
  const input = (variable: Variable): Cell => {
    const cell = inputCell(plan, variable.value, variable);
    plan.inputs.push(cell);
    return cell;
  };
  const given: Cell[] = [];
  const givenCell = (variable: Variable): Cell | null => {
    if (variable.cell === null) return null;
    return given.find((cell) => cell.origin === variable) ?? given[given.push(input(variable)) - 1];
  };

  for (let r = 0; r < rows.length; r++) {
    const row = rows[r];
    const cost = new Cost('row', curves[r]);
    const sized = cost.curve === ONLY_ZERO ? null : sizedSpan(row);
    let offset = row === sized?.floor ? null : inputCell(plan, row.constant, row);
    plan.constants.push(offset);
    // Most rows bound a size. Merging those here spares every later stage most of its work.
    if (sized?.sizeTerm) {
      tree.add(
        sized.sizeTerm,
        cost,
        row.weights[1] / sized.sizeTerm.weightOf(row.variables[1].column as Column),
        offset,
      );
      continue;
    }
    const own: Column[] = [];
    const weights: number[] = [];
    for (let i = 0; i < row.variables.length; i++) {
      const variable = row.variables[i];
      if (variable.fixed) {
        offset = combine(plan, offset, 1, givenCell(variable), row.weights[i]);
        continue;
      }
      let { column } = variable;
      if (column === null) (column = addColumn(variable, true)).cell = input(variable);
      let at = own.length;
      for (; at > 0 && own[at - 1].id > column.id; at--) {
        own[at] = own[at - 1];
        weights[at] = weights[at - 1];
      }
      own[at] = column;
      weights[at] = row.weights[i];
    }
    const term = new Term(own, weights, offset, cost);
    terms.push(term);
    if (sized !== null) sized.sizeTerm = term;
  }

  for (const { variable } of columns) variable.column = variable.span.sizeTerm = null;
  return { columns, terms };
}
