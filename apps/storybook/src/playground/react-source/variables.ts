import type { InsetGuide, LayoutItem } from '@mortise/core';
import { isIdentifier } from './literal.js';

/** JavaScript's own words, and the names that the written module uses for itself. */
const RESERVED =
  `arguments await break case catch class const continue debugger default delete do else enum eval
export extends false finally for function if implements import in instanceof interface let new null package
private protected public return static super switch this throw true try typeof undefined var void while with
yield __proto__ box element metrics MyLayout React rootStack useConstraint useGuide useLayout useStackView
useView useVisualFormat`.split(/\s+/);

/** `price tag` gives `priceTag`, and `2nd` gives `view2nd`. */
function identifierFor(name: string): string {
  const [first = 'view', ...others] = name.match(/[\p{ID_Continue}$]+/gu) ?? [];
  const joined = first + others.map((word) => word.replace(/^./u, (letter) => letter.toUpperCase())).join('');
  return isIdentifier(joined) ? joined : `view${joined}`;
}

/** A variable for each view and guide, with its own name wherever that is allowed. */
export class Variables {
  /** The items whose variables have been asked for. */
  readonly used = new Set<LayoutItem>();
  private readonly names = new Map<LayoutItem, string>();

  constructor(boxes: readonly LayoutItem[]) {
    const taken = new Set(RESERVED);
    const keepsName = ({ name }: LayoutItem): boolean => isIdentifier(name) && !RESERVED.includes(name);
    for (const box of [...boxes.filter(keepsName), ...boxes.filter((each) => !keepsName(each))]) {
      const stem = identifierFor(box.name);
      let name = stem;
      for (let n = 1; taken.has(name); n++) name = `${stem}View${n === 1 ? '' : n}`;
      taken.add(name);
      this.names.set(box, name);
    }
  }

  /** The expression for a view, a guide or a view's margins. */
  of(item: LayoutItem): string {
    this.used.add(item);
    return this.names.get(item) ?? `${this.of((item as InsetGuide).view)}.margins`;
  }
}
