import { SLACK, type Columns } from './body.js';

export type FlowAlignment = 'justified' | 'leading' | 'center' | 'trailing';

export interface LineRules {
  /** The breadth that a line may fill. */
  readonly room: number;
  readonly itemSpacing: number;
  readonly lineSpacing: number;
  readonly alignment: FlowAlignment;
}

const SHARE_BEFORE = { leading: 0, center: 0.5, trailing: 1 };

/** The columns of a justified line that is full of items of one breadth. */
export function fullLine({ room, itemSpacing }: LineRules, breadth: number): Columns {
  const fitting = Math.floor((room + itemSpacing + SLACK) / Math.max(SLACK, breadth + itemSpacing));
  if (fitting <= 1) return { count: 1, breadth, first: (room - breadth) / 2, pitch: 0 };
  return { count: fitting, breadth, first: 0, pitch: (room - breadth) / (fitting - 1) };
}

export interface LineContents {
  readonly count: number;
  /** The sum of its items' breadths. */
  readonly filled: number;
  readonly isLast: boolean;
  readonly allEqual: boolean;
}

/** Where a line's first item starts, and the gap between its items. */
export function spaceLine(rules: LineRules, line: LineContents): { first: number; gap: number } {
  const { room, itemSpacing, alignment } = rules;
  const { count, filled } = line;
  const spare = room - filled - (count - 1) * itemSpacing;
  if (alignment !== 'justified') return { first: spare * SHARE_BEFORE[alignment], gap: itemSpacing };
  if (!line.isLast) {
    return count === 1 ? { first: spare / 2, gap: 0 } : { first: 0, gap: itemSpacing + spare / (count - 1) };
  }
  if (!line.allEqual) return { first: 0, gap: itemSpacing };
  const { first, pitch, breadth } = fullLine(rules, filled / count);
  return { first, gap: pitch - breadth };
}
