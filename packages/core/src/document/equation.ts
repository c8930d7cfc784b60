import { Anchor, type AnchorTerm } from '../anchors/anchor.js';
import { ATTRIBUTES, isAttribute } from '../anchors/attribute.js';
import { METHODS, type ConstraintDescription } from '../anchors/description.js';
import type { LayoutItem } from '../anchors/item.js';
import { checkChoice, show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import { didYouMean } from '../errors/nearest-name.js';
import type { FormatNames } from '../format/format-names.js';
import type {
  ConstraintDocument,
  EquationDocument,
  FormatDocument,
  SideDocument,
} from './layout-document.js';

type Names = Pick<FormatNames, 'find' | 'all'>;

export function isFormat(entry: ConstraintDocument): entry is string | FormatDocument {
  return typeof entry === 'string' || 'format' in entry;
}

function fail(message: string): never {
  throw new LayoutError('invalid-document', message);
}

/** A name may hold dots, so the whole of it is tried before `.margins` is. */
function readAnchor(path: string, margins: boolean, names: Names): Omit<AnchorTerm, 'multiplier'> {
  const dot = path.lastIndexOf('.');
  if (dot < 0) fail(`expected an anchor, such as "title.width", found ${show(path)}.`);
  const attribute = path.slice(dot + 1);
  const whole = path.slice(0, dot);
  const name = names.find(whole) ? whole : whole.replace(/\.margins$/, '');
  const owner = names.find(name) ?? fail(`${show(name)} is not a view.${didYouMean(name, names.all())}`);
  if (!isAttribute(attribute))
    fail(
      `${show(attribute)} is not an anchor.${didYouMean(attribute, Object.keys(ATTRIBUTES)) || ` Use one of ${Object.keys(ATTRIBUTES).join(', ')}.`}`,
    );
  if (!margins && name === whole) return { item: owner, attribute };
  const item =
    (owner as { margins?: LayoutItem }).margins ?? fail(`${show(name)} is a guide, which has no margins.`);
  return { item, attribute };
}

/** One side of an equation. */
export function describeSide(side: SideDocument, names: Names): Anchor {
  const terms = [side].flat().map((term) => {
    const { anchor, multiplier = 1, margins = false } = typeof term === 'string' ? { anchor: term } : term;
    return { ...readAnchor(anchor, margins, names), multiplier };
  });
  if (terms.length === 0) fail('expected at least one anchor, found an empty array.');
  const kind = ATTRIBUTES[terms[0].attribute];
  const sum = new Anchor(kind, terms, 0);
  // Positions on another axis may only appear as distances, in which they cancel out.
  for (const axis of ['horizontal', 'vertical']) {
    const net = terms.reduce(
      (total, term) => total + (ATTRIBUTES[term.attribute] === axis ? term.multiplier : 0),
      0,
    );
    if (axis !== kind && Math.abs(net) > 1e-9)
      fail(`${sum.toString()} adds a ${axis} position to an anchor of another kind.`);
  }
  return sum;
}

export function describeEquation(
  { id, relation = '==', multiplier = 1, constant = 0, priority, origin }: EquationDocument,
  first: Anchor,
  second: Anchor | undefined,
): ConstraintDescription {
  const method = METHODS[checkChoice(relation, ['==', '<=', '>='], 'A relation')];
  const scaled = second?.times(multiplier) ?? new Anchor('size', [], 0);
  const other = [constant].flat().reduce((sum, length) => sum.plus(length), scaled);
  return first[method](other, { id, priority, origin });
}
