import type { Row, Variable } from '../row.js';
import { Step, type Program } from './program.js';

/** A number in a program: `ka * a + kb * b`, or one that is set from outside. */
export class Cell extends Step {
  value = 0;
  readonly a: Cell | null;
  readonly ka: number;
  readonly b: Cell | null;
  readonly kb: number;
  /** The row whose constant this is, or the variable that it copies. */
  origin: Row | Variable | null = null;
  /** Cells of other programs that copy this one. */
  copies: Set<Cell> | null = null;

  constructor(program: Program, a: Cell | null, ka: number, b: Cell | null, kb: number) {
    super(program);
    this.a = a;
    this.ka = ka;
    this.b = b;
    this.kb = kb;
    this.value = ka * valueOf(a) + kb * valueOf(b);
    this.reads(a);
    this.reads(b);
  }

  run(): void {
    if (this.origin === null) this.set(this.ka * valueOf(this.a) + this.kb * valueOf(this.b));
    else this.passOn();
  }

  set(value: number): void {
    if (value === this.value) return;
    this.value = value;
    this.passOn();
  }

  private passOn(): void {
    const { value } = this;
    this.changed();
    if (this.copies !== null) for (const copy of this.copies) copy.follow(value);
  }

  /** Like `set`, but passes the value on when its program runs, so long chains do not recurse. */
  private follow(value: number): void {
    this.value = value;
    this.program.mark(this.index);
  }
}

/** `null` stands for a number that is always zero. */
export function valueOf(cell: Cell | null): number {
  return cell === null ? 0 : cell.value;
}

export function inputCell(program: Program, value: number, origin: Cell['origin'] = null): Cell {
  const cell = new Cell(program, null, 0, null, 0);
  cell.value = value;
  cell.origin = origin;
  return cell;
}

/** `ka * a + kb * b`, with a new cell only where one is needed. */
export function combine(
  program: Program,
  a: Cell | null,
  ka: number,
  b: Cell | null,
  kb: number,
): Cell | null {
  if (a === b) return a === null || ka + kb === 0 ? null : new Cell(program, a, ka + kb, null, 0);
  if (a === null && kb === 1) return b;
  if (b === null && ka === 1) return a;
  return new Cell(program, a, ka, b, kb);
}
